package org.episweep.analysis.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.episweep.analysis.scaling.laws.Guidance;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.kernel.model.Point;

/**
 * The sizes that a round works on, each with its grid around the estimate.
 *
 * @param rungs ascending, and at least two
 * @param measured how many sizes the analysis could read at the critical point
 * @param stored the grids of all sizes; those above the rungs lie away from the estimate
 */
record Ladder(
    Target target, Estimate estimate, List<Rung> rungs, int measured, List<Plan.Grid> stored) {
  /** Smaller sizes stay in the fits, but get no more work. */
  private static final int ACTIVE_SIZES = 5;

  /** The grids reach this many errors to each side. */
  private static final double MARGIN = 2;

  /** In units of the largest size's noise: a finer step than this cannot show a slope. */
  private static final double LEAST_STEP = 8;

  /** Empty unless the curves grow steeper with size at the estimate, as at a transition. */
  static Optional<Ladder> of(
      Target target, Estimate estimate, List<Plan.Grid> grids, Guidance guidance) {
    List<Rung> seen = new ArrayList<>();
    for (Plan.Grid grid : grids) {
      guidance.scales().stream()
          .filter(scale -> scale.scale() == (double) grid.size())
          .map(scale -> Rung.of(grid, scale))
          .filter(rung -> rung.spread() > 0 && Double.isFinite(rung.spread()))
          .forEach(seen::add);
    }
    if (seen.size() < 2 || !(estimate.error() > 0)) {
      return Optional.empty();
    }
    Rung top = seen.get(seen.size() - 1);
    Rung lower = seen.get(Math.max(0, seen.size() - 3));
    if (!(top.slope() / lower.slope() > 1) || top.slope() * seen.get(seen.size() - 2).slope() < 0) {
      return Optional.empty();
    }
    List<Rung> rungs = new ArrayList<>();
    for (Plan.Grid grid : active(grids.subList(0, grids.indexOf(top.grid()) + 1))) {
      rungs.add(
          seen.stream()
              .filter(r -> r.grid().equals(grid))
              .findFirst()
              .orElseGet(() -> top.extrapolate(lower, grid)));
    }
    return Optional.of(new Ladder(target, estimate, rungs, seen.size(), grids));
  }

  private static <T> List<T> active(List<T> sizes) {
    return sizes.subList(Math.max(0, sizes.size() - ACTIVE_SIZES), sizes.size());
  }

  Rung top() {
    return rungs.get(rungs.size() - 1);
  }

  /** With twice the largest size, whose grid is finer since its curve is steeper. */
  Ladder raised() {
    double step = Math.min(Ticks.spacing(controls(top())) / 2, bestStep());
    List<Double> controls = Rung.around(estimate.value(), MARGIN * estimate.error(), step);
    List<Rung> longer = new ArrayList<>(rungs);
    longer.add(
        top()
            .extrapolate(
                rungs.get(Math.max(0, rungs.size() - 3)),
                new Plan.Grid(2 * top().grid().size(), controls, 0)));
    return new Ladder(target, estimate, active(longer), measured, stored);
  }

  private double bestStep() {
    Rung sharpest = top().grid().count() > 0 ? top() : rungs.get(rungs.size() - 2);
    return Math.max(MARGIN * estimate.error(), LEAST_STEP * sharpest.noise());
  }

  /** Flatter curves get wider steps, so that all rise about as much from point to point. */
  List<Double> controls(Rung rung) {
    if (rung.grid().count() == 0) {
      return rung.grid().controls();
    }
    double best = bestStep() * Math.max(1, top().slope() / rung.slope());
    return rung.controls(estimate.value(), MARGIN * estimate.error(), best);
  }

  private List<Point> points(Rung rung) {
    return target.points(rung.grid().size(), controls(rung));
  }

  /** The work that the present realizations stand for. */
  double seconds() {
    return rungs.stream()
        .mapToDouble(r -> (double) r.grid().count() * target.secondsEach(points(r)))
        .sum();
  }

  /** The variance in the control that one second on the largest size would give. */
  double price() {
    return Math.pow(top().sharpness(), 2) * target.secondsEach(points(top()));
  }

  /**
   * Shares out the time as spread / √cost, which makes the sum of the curves' variances least. A
   * size never has fewer realizations than before.
   */
  Map<Point, Long> work(double seconds) {
    double total =
        rungs.stream()
            .mapToDouble(r -> r.spread() * Math.sqrt(target.secondsEach(points(r))))
            .sum();
    Map<Point, Long> work = new HashMap<>();
    for (Rung rung : rungs) {
      List<Point> points = points(rung);
      double share = seconds * rung.spread() / Math.sqrt(target.secondsEach(points)) / total;
      // A new grid has more realizations than the old, which is how the next round tells them
      // apart.
      double count = share;
      for (Plan.Grid old : stored) {
        if (old.size() == rung.grid().size()) {
          boolean same = old.controls().containsAll(controls(rung));
          count = Math.max(share, (double) old.count() + (same ? 0 : 1));
        }
      }
      for (Point point : points) {
        work.put(point, target.count(count, point));
      }
    }
    return work;
  }
}
