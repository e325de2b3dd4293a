package org.episweep.analysis.scaling.laws;

import static org.episweep.analysis.scaling.laws.Determination.CRITICAL_POINT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.episweep.analysis.scaling.fit.Assumptions;
import org.episweep.analysis.scaling.fit.Bundle;
import org.episweep.analysis.scaling.fit.Curve;
import org.episweep.analysis.scaling.fit.Diagnosis;
import org.episweep.analysis.scaling.fit.FittedSurface;
import org.episweep.analysis.scaling.fit.Verdict;
import org.episweep.analysis.scaling.laws.Determination.Method;
import org.episweep.analysis.scaling.laws.Subject.Aspect;
import org.episweep.analysis.statistics.LinearFit;
import org.episweep.analysis.statistics.Measured;
import org.episweep.kernel.scaling.Law;
import org.jspecify.annotations.Nullable;

/**
 * The laws in time, on the largest size. The local slope of a series is a dimensionless observable
 * with the time as its scale, and its value at the transition is the exponent.
 */
final class TimeLaws {
  /** The first sweeps obey no series of powers. */
  private static final double EARLIEST = 4;

  /** A series with a smaller local slope has settled. */
  private static final double SETTLED = 0.05;

  private final Findings findings;
  private final ScalingOptions options;
  private final FamilyCurves data;
  private final List<Law> laws;
  private final Set<String> names = new LinkedHashSet<>();
  private final PowerLaws plain;
  private JointFit joint;
  private Stop stop = new Stop(0, null);

  /** The last time at which the lattice is as good as infinite, and the series that ends it. */
  private record Stop(double time, @Nullable String guard) {}

  TimeLaws(Findings findings, ScalingOptions options, FamilyCurves data, List<Law> laws) {
    this.findings = findings;
    this.options = options;
    this.data = data;
    this.laws = laws;
    plain = new PowerLaws(findings, Axis.TIME);
    joint = new JointFit(findings, Axis.TIME, List.of());
    FamilyLaws.all(laws, Law.Curvature.class).forEach(law -> names.add(law.series()));
    FamilyLaws.all(laws, Law.TimePower.class).forEach(law -> names.add(law.series()));
    FamilyLaws.all(laws, Law.TimeSlopePower.class).forEach(law -> names.add(law.series()));
  }

  boolean apply() {
    return !names.isEmpty();
  }

  /** When the lattice's size is felt depends on the control, so a first fit may not be the last. */
  void locate(Assumptions given) {
    Stop first = stop(given.criticalPoint());
    Measured point = fit(given, first);
    if (point != null && !stop(point).equals(first)) {
      fit(given, stop(point));
    }
    if (point == null) {
      FamilyLaws.ifPossible(() -> betweenDeadAndSettled(joint.bundle(joint.lead())));
    }
    joint.offerCriticalPoint();
    FamilyLaws.ifPossible(
        () -> {
          if (stop.guard != null) {
            findings.warn(Remark.Kind.FINITE_SIZE.of(stop.guard, stop.time, data.largestSize()));
          }
        });
  }

  private @Nullable Measured fit(Assumptions given, Stop until) {
    stop = until;
    joint = new JointFit(findings, Axis.TIME, options.assumed(Axis.TIME));
    for (String name : names) {
      joint.add(Aspect.TIME_SLOPE.of(name), () -> series().localSlopes(name, start(), until.time));
    }
    return joint.run(given.withFreeGrowth());
  }

  /** Where runs have died out at one point and settled at another, the transition lies between. */
  private void betweenDeadAndSettled(Bundle slopes) {
    Curve latest = slopes.largest();
    Curve dead = slopes.curves().get(0).where(x -> !latest.holds(x));
    double[] gap = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 0; i < latest.count(); i++) {
      Measured slope = latest.y().get(i);
      for (double x : dead.x()) {
        if (Math.abs(slope.value()) + slope.error() < SETTLED
            && Math.abs(x - latest.x()[i]) < gap[1] - gap[0]) {
          gap = new double[] {Math.min(x, latest.x()[i]), Math.max(x, latest.x()[i])};
          joint.explain(new Diagnosis(Verdict.TOO_COARSE, gap[0], gap[1], List.of()));
        }
      }
    }
  }

  private double start() {
    return Math.max(EARLIEST, options.minTime());
  }

  private TimeSeries series() throws Unavailable {
    return new TimeSeries(data.largest(), FamilyLaws.all(laws, Law.InfiniteWhile.class));
  }

  void measure() {
    names.forEach(name -> FamilyLaws.ifPossible(() -> tabulate(name)));
    FamilyLaws.ifPossible(() -> plot(CRITICAL_POINT, joint.lead()));
    for (Law any : laws) {
      if (any instanceof Law.TimePower law) {
        Subject slope = Aspect.TIME_SLOPE.of(law.series());
        findings.attempt(law.quantity(), slope, Method.SCALING_FIT, () -> measure(law, slope));
      } else if (any instanceof Law.TimeSlopePower law) {
        Subject slope = Aspect.LOG_SLOPE.of(law.series());
        findings.attempt(
            law.quantity(),
            slope,
            Method.SCALING_FIT,
            () -> joint.offerGrowth(law.quantity(), slope));
        FamilyLaws.ifPossible(() -> check(law, slope));
      }
    }
  }

  private void tabulate(String name) throws Unavailable {
    for (Curve curve :
        new TimeSeries(data.largest(), List.of())
            .localSlopes(name, 0, Double.POSITIVE_INFINITY)
            .curves()) {
      for (int i = 0; i < curve.count(); i++) {
        findings.add(
            new Detail.LocalSlope(
                Subject.of(name), Axis.TIME, curve.x()[i], false, curve.scale(), curve.y().get(i)));
      }
    }
  }

  private void measure(Law.TimePower law, Subject slope) throws Unavailable {
    joint.offerOwn(law.quantity(), slope, law.sign());
    double point = findings.require(CRITICAL_POINT).value();
    Curve values = plot(law.quantity(), slope);
    for (int i = 0; i < values.count(); i++) {
      findings.add(
          new Detail.LocalSlope(
              Subject.of(law.series()), Axis.TIME, point, true, values.x()[i], values.y().get(i)));
    }
  }

  private Curve plot(String quantity, Subject slope) throws Unavailable {
    Measured point = findings.require(CRITICAL_POINT);
    FittedSurface surface = joint.surface(slope);
    Curve values = joint.readings().values(joint.bundle(slope), point);
    plain.plot(quantity, slope, values, false, time -> surface.value(time, point.value()));
    return values;
  }

  /**
   * The fit has the slopes in time alone, so these are drawn with its power and their own level.
   */
  private void check(Law.TimeSlopePower law, Subject slope) throws Unavailable {
    Measured point = findings.require(CRITICAL_POINT);
    double power = findings.require(law.quantity()).value();
    Bundle logarithms = series().logarithms(law.series(), start(), stop.time);
    Curve slopes = joint.readings().logSlopes(logarithms, point);
    plain.check(law.quantity(), slope, 1, slopes, point.value());
    List<Measured> levels = new ArrayList<>();
    for (int i = slopes.count() / 2; i < slopes.count(); i++) {
      levels.add(slopes.y().get(i).plus(-power * Math.log(slopes.x()[i])));
    }
    LinearFit.polynomial(new double[levels.size()], levels, 0)
        .map(level -> level.at(0).value())
        .ifPresent(
            level ->
                plain.plot(law.quantity(), slope, slopes, true, t -> level + power * Math.log(t)));
  }

  /** At a value of the control, or at any if there is none. */
  private Stop stop(@Nullable Measured control) {
    double end = 0;
    try {
      TimeSeries all = series();
      double[] times = all.times();
      for (int index = 0; index < times.length && times[index] <= options.maxTime(); index++) {
        for (Law.InfiniteWhile guard : FamilyLaws.all(laws, Law.InfiniteWhile.class)) {
          if (!holds(guard, all.at(guard.series(), index), control)) {
            return new Stop(end, guard.series());
          }
        }
        end = times[index];
      }
    } catch (Unavailable noSize) {
      // The fit will say so.
    }
    return new Stop(end, null);
  }

  private static boolean holds(Law.InfiniteWhile guard, Curve curve, @Nullable Measured control) {
    double[] values = curve.y().stream().mapToDouble(Measured::value).toArray();
    if (control != null && curve.count() > 1) {
      int i = curve.interval(control.value());
      double share = (control.value() - curve.x()[i]) / (curve.x()[i + 1] - curve.x()[i]);
      values =
          new double[] {values[i] + Math.max(0, Math.min(1, share)) * (values[i + 1] - values[i])};
    }
    double rounding = 1e-9;
    return values.length == 0
        || Arrays.stream(values)
            .anyMatch(v -> v >= guard.low() - rounding && v <= guard.high() + rounding);
  }
}
