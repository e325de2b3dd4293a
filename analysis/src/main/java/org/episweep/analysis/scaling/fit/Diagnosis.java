package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.Significance.CLEAR;
import static org.episweep.analysis.scaling.fit.Significance.DECISIVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.scaling.verdict.Verdict;
import org.episweep.analysis.statistics.Measured;

/**
 * Whether a fit has found a transition, judged against fits that have none.
 *
 * @param low with high, the stretch of the control in which the transition lies or should be looked
 *     for; it may reach past the grid, and is NaN if nothing is known
 * @param guesses where transitions seem to be, or for a crossover the scale at which it ends
 */
public record Diagnosis(Verdict verdict, double low, double high, List<Double> guesses) {

  /** Into how many parts a grid is cut, to see which is the steepest. */
  private static final int PARTS = 6;

  /** A series with a smaller local slope has settled. */
  private static final double SETTLED = 0.05;

  /** Around an estimate. */
  public static Diagnosis around(Verdict verdict, Measured point) {
    double reach = 4 * point.error();
    return new Diagnosis(
        verdict, point.value() - reach, point.value() + reach, List.of(point.value()));
  }

  public static Diagnosis of(Verdict verdict) {
    return new Diagnosis(verdict, Double.NaN, Double.NaN, List.of());
  }

  /** Judges a fit that had to find its own critical point, given the curves that led it. */
  public static Diagnosis of(FormComparison forms, ObservableCurves lead) {
    return of(forms, lead, new NoTransition.SmoothLimit(), new NoTransition.Crossover());
  }

  /** A rival that could not be computed has not been ruled out, so there is then no verdict. */
  static Diagnosis of(
      FormComparison forms, ObservableCurves lead, NoTransition limit, NoTransition crossover) {
    ScalingFit fit = forms.best();
    List<Curve> curves = lead.curves();
    if (curves.subList(1, curves.size()).stream().allMatch(curve -> curve.jump() >= 0)) {
      double[] x = lead.largest().x();
      int step = lead.largest().jump();
      return new Diagnosis(Verdict.TOO_COARSE, x[step], x[step + 1], List.of());
    }
    Optimum smooth = forms.under(limit);
    if (!smooth.isComputed()) {
      return of(Verdict.TOO_FEW_DATA);
    }
    FitUnits frame = FitUnits.of(List.of(lead));
    Measured point = fit.results().get(ScalingFit.POINT);

    Optional<Diagnosis> steepEnd = towardsSteepEnd(curves, frame);
    Optional<Diagnosis> onePhase = steepEnd.filter(end -> isInOnePhase(lead, end.verdict));
    if (fit.optimum().logOdds(smooth) <= DECISIVE) {
      boolean none = steepEnd.isEmpty() && rulesOutTransition(smooth, forms);
      return onePhase.orElse(of(none ? Verdict.NO_TRANSITION : Verdict.TOO_NOISY));
    }
    boolean outside = curves.stream().filter(curve -> curve.holds(point.value())).count() < 2;
    if (outside && (onePhase.isPresent() || fit.resolvesGrowth())) {
      // The faint tail of a transition can also be fitted by one on its other side.
      Verdict side = frame.place(point.value()) < 0 ? Verdict.BELOW_GRID : Verdict.ABOVE_GRID;
      return onePhase.filter(steep -> steep.verdict != side).orElse(around(side, point));
    }
    if (!fit.resolvesGrowth() || !(2 * point.error() < frame.span())) {
      return of(Verdict.TOO_NOISY);
    }
    // Activated curves steepen ever more slowly too, and no run can tell that from stopping.
    return forms.possible().contains(TransitionKind.ACTIVATED)
            || !smooth.given().recipe().has(Ingredient.CROSSOVER)
        ? around(Verdict.FOUND, point)
        : against(forms.under(crossover), fit, frame);
  }

  /**
   * Two free phases can imitate any curves, so they need only be beaten. And curves that miss the
   * data cannot vouch that there is nothing in them.
   */
  private static boolean rulesOutTransition(Optimum smooth, FormComparison forms) {
    return smooth.describesData()
        && smooth.logOdds(forms.best().optimum()) > 0
        && smooth.logOdds(forms.powerLaws()) > DECISIVE;
  }

  private static Diagnosis against(Optimum crossover, ScalingFit fit, FitUnits frame) {
    if (!crossover.isComputed()) {
      return of(Verdict.TOO_FEW_DATA);
    }
    double length = NoTransition.Crossover.correlationLength(crossover);
    if (crossover.logOdds(fit.optimum()) <= Math.log(Ingredient.CROSSOVER.value())
        || length >= frame.largest() / 2) {
      return around(Verdict.FOUND, fit.results().get(ScalingFit.POINT));
    }
    // Runs that stick in either phase blur a jump, until its curves too seem to stop steepening.
    return fit.kind() == TransitionKind.DISCONTINUOUS
        ? of(Verdict.TOO_NOISY)
        : new Diagnosis(Verdict.CROSSOVER, Double.NaN, Double.NaN, List.of(length));
  }

  /**
   * If the steep end is in the same phase as the rest, larger scales bring a dimensionless value
   * there nearer to that of the other end. A local slope in time is steepest in the inactive phase,
   * wherever the transition is, and does not pass this test.
   */
  private static boolean isInOnePhase(ObservableCurves lead, Verdict side) {
    List<Curve> curves = lead.curves();
    boolean low = side == Verdict.BELOW_GRID;
    for (int small = 0; small < curves.size() && !lead.logarithmic(); small++) {
      Curve curve = curves.get(small);
      int end = low ? 0 : curve.count() - 1;
      Measured here = curve.y().get(end);
      double inwards = Math.signum(curve.y().get(curve.count() - 1 - end).value() - here.value());
      if (curves.subList(small + 1, curves.size()).stream()
          .flatMap(larger -> larger.at(curve.x()[end]).stream())
          .map(later -> later.minus(here))
          .anyMatch(move -> inwards * move.value() > CLEAR * move.error())) {
        return true;
      }
    }
    return lead.logarithmic();
  }

  /**
   * Where runs have died out at one point and settled at another, the transition lies between.
   *
   * @param slopes the local slopes of a series, which are missing where it has fallen to zero
   */
  public static Optional<Diagnosis> betweenDeadAndSettled(ObservableCurves slopes) {
    Curve latest = slopes.largest();
    Curve dead = slopes.curves().get(0).where(x -> !latest.holds(x));
    List<Diagnosis> gaps = new ArrayList<>();
    for (int i = 0; i < latest.count(); i++) {
      Measured slope = latest.y().get(i);
      double alive = latest.x()[i];
      for (double x : dead.x()) {
        if (Math.abs(slope.value()) + slope.error() < SETTLED) {
          gaps.add(
              new Diagnosis(Verdict.TOO_COARSE, Math.min(x, alive), Math.max(x, alive), List.of()));
        }
      }
    }
    return gaps.stream().min(Comparator.comparingDouble(gap -> gap.high - gap.low));
  }

  /** Within one phase, curves change fastest at the end that is nearer the transition. */
  private static Optional<Diagnosis> towardsSteepEnd(List<Curve> curves, FitUnits frame) {
    int parts = Math.min(PARTS, curves.stream().mapToInt(Curve::count).max().orElse(0) - 1);
    List<Measured> slopes = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      Measured sum = Measured.exact(0);
      for (Curve curve : curves) {
        int first = part * (curve.count() - 1) / parts;
        int last = (part + 1) * (curve.count() - 1) / parts;
        if (curve.count() > parts) {
          Measured rise = curve.y().get(last).minus(curve.y().get(first));
          sum = sum.plus(rise.times(1 / (curve.x()[last] - curve.x()[first])));
        }
      }
      slopes.add(sum.times(Math.signum(sum.value())));
    }
    int steepest =
        slopes.indexOf(
            slopes.stream().max(Comparator.comparingDouble(Measured::value)).orElse(null));
    if (parts < 2 || (steepest > 0 && steepest < parts - 1)) {
      return Optional.empty();
    }
    Measured lead = slopes.get(steepest).minus(slopes.get(parts - 1 - steepest).times(2));
    double low = steepest == 0 ? frame.low() - frame.span() : frame.high();
    Verdict side = steepest == 0 ? Verdict.BELOW_GRID : Verdict.ABOVE_GRID;
    return lead.value() > CLEAR * lead.error()
        ? Optional.of(new Diagnosis(side, low, low + frame.span(), List.of()))
        : Optional.empty();
  }

  /**
   * One fit sees only one transition. So where the largest curves cross several times, the grid is
   * cut between the crossings, and each part is fitted on its own.
   */
  public Diagnosis orSeveral(
      ObservableCurves lead, List<PairCrossing> crossings, Assumptions given) {
    List<Double> found = new ArrayList<>();
    double[] at = crossings.stream().mapToDouble(crossing -> crossing.at().value()).toArray();
    for (int i = 0; i < at.length && at.length > 1; i++) {
      double from = i > 0 ? (at[i - 1] + at[i]) / 2 : Double.NEGATIVE_INFINITY;
      double to = i + 1 < at.length ? (at[i] + at[i + 1]) / 2 : Double.POSITIVE_INFINITY;
      ObservableCurves part = lead.map(curve -> curve.where(x -> x >= from && x <= to));
      if (part.curves().size() > 1
          && FormComparison.of(List.of(part), given, List.of(), 0)
              .filter(forms -> of(forms, part).verdict == Verdict.FOUND)
              .isPresent()) {
        found.add(at[i]);
      }
    }
    return found.size() > 1 ? new Diagnosis(Verdict.SEVERAL, Double.NaN, Double.NaN, found) : this;
  }
}
