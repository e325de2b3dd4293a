package org.episweep.analysis.search;

import java.util.Comparator;
import java.util.List;
import org.episweep.analysis.scaling.laws.Guidance;

/**
 * One size, and what is known or expected of its curve at the critical point.
 *
 * @param spread the error of the curve's value that a single realization would give
 * @param coarseness the error in the control that is due to its grid
 */
record Rung(Plan.Grid grid, double slope, double spread, double coarseness) {
  private static final int POINTS_EACH_SIDE = 3;
  private static final int MOST_EACH_SIDE = 8;

  /** A grid this many times coarser than the best is still worth keeping for its realizations. */
  private static final double SLACK = 5.5;

  static Rung of(Plan.Grid grid, Guidance.Resolution seen) {
    double spread = Math.abs(seen.slope()) * seen.noise() * Math.sqrt((double) grid.count());
    return new Rung(grid, seen.slope(), spread, seen.coarseness());
  }

  /** Another size, expected to continue the trend from a lower rung to this one. */
  Rung extrapolate(Rung lower, Plan.Grid other) {
    double steps =
        Math.log((double) other.size() / grid.size())
            / Math.log((double) grid.size() / lower.grid.size());
    double doublings = Math.log((double) grid.size() / lower.grid.size()) / Math.log(2);
    double steeper = Math.max(1, Math.min(Math.pow(4, doublings), slope / lower.slope));
    double noisier = Math.max(1, Math.min(Math.pow(4, doublings), spread / lower.spread));
    return new Rung(other, slope * Math.pow(steeper, steps), spread * Math.pow(noisier, steps), 0);
  }

  /** The error in the control that a single realization would give. */
  double sharpness() {
    return spread / Math.abs(slope);
  }

  /** The error in the control that this size has now. */
  double noise() {
    return sharpness() / Math.sqrt((double) grid.count());
  }

  /**
   * The values of the control to go on with: those that have realizations, while they serve. The
   * step never grows, because a curve that its grid shows as a bare jump misleads the fits.
   *
   * @param margin how far they should reach on both sides of the centre
   * @param best the step that would suit the errors
   */
  List<Double> controls(double centre, double margin, double best) {
    List<Double> near =
        grid.controls().stream()
            .sorted(Comparator.comparingDouble(control -> Math.abs(control - centre)))
            .limit(2 * POINTS_EACH_SIDE + 1)
            .sorted()
            .toList();
    double present = near.size() > 1 ? Ticks.spacing(near) : best;
    if (coarseness > noise() / 3) {
      // An estimate from a coarse grid may be off by a step, whatever its error says.
      double finer = Math.max(present / 4, Math.min(best, present / 2));
      return around(centre, Math.max(margin, present), finer);
    }
    double reach = Math.max(margin, 1.5 * present);
    boolean covers = near.get(0) <= centre - reach && near.get(near.size() - 1) >= centre + reach;
    if (present > SLACK * best) {
      return around(centre, margin, best);
    }
    return covers ? near : around(centre, margin, present);
  }

  static List<Double> around(double centre, double margin, double most) {
    double step = Ticks.step(most);
    int eachSide = (int) Math.min(MOST_EACH_SIDE, Math.ceil(margin / step));
    return Ticks.around(centre, step, Math.max(POINTS_EACH_SIDE, eachSide));
  }
}
