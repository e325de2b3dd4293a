package org.episweep.analysis.scaling.laws;

import static org.episweep.analysis.scaling.laws.Determination.CRITICAL_POINT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.scaling.fit.Assumptions;
import org.episweep.analysis.scaling.fit.Curve;
import org.episweep.analysis.scaling.fit.HoldOut;
import org.episweep.analysis.scaling.fit.ScalingFit;
import org.episweep.analysis.scaling.laws.Determination.Method;
import org.episweep.analysis.scaling.laws.Remark.Kind;
import org.episweep.analysis.statistics.Measured;
import org.episweep.kernel.scaling.Law;
import org.jspecify.annotations.Nullable;

/**
 * The laws in time, for one observable from a bare table. As in a campaign, the local slope over
 * each doubling is fitted as a dimensionless observable with the time as its scale.
 */
public final class TableTimeLaws {
  private static final String VALUE = "value";
  private static final FittedQuantity SLOPE = FittedQuantity.Aspect.TIME_SLOPE.of(VALUE);

  /**
   * Times count as early only if they are also within this share of the last, whatever their unit.
   */
  private static final double EARLY_SHARE = 0.01;

  private final Findings findings = new Findings();
  private final ScalingOptions options;
  private final List<Remark> remarks;

  /** Why there are no series, if there are none. */
  private @Nullable Kind obstacle;

  private TableTimeLaws(ScalingOptions options) {
    this.options = options;
    remarks = new ArrayList<>(options.assumed(Axis.TIME));
  }

  /** Whether the series differ in their size alone. */
  public static boolean isOverSizes(List<TableSample> rows) {
    return count(rows, TableSample::control) == 1 && count(rows, TableSample::size) > 1;
  }

  private static long count(List<TableSample> rows, ToDoubleFunction<TableSample> key) {
    return rows.stream().mapToDouble(key).distinct().count();
  }

  public static Findings apply(List<TableSample> all, ScalingOptions options) {
    TableTimeLaws laws = new TableTimeLaws(options);
    List<TableSample> rows = laws.admitted(all);
    if (isOverSizes(rows)) {
      laws.overSizes(rows);
    } else {
      TableDoublings fitted = laws.overControls(rows);
      laws.lookAtEarlierTimes(rows, fitted.ends());
    }
    return laws.findings;
  }

  /**
   * A table does not say when its lattice's size begins to show, which bends all series as a move
   * of the control would. So does a slow crossover, but then the late times are the true ones. Only
   * the user can tell the two apart, so no value changes.
   */
  private void lookAtEarlierTimes(List<TableSample> rows, List<Double> logEnds) {
    if (findings.settledLead().isPresent()) {
      return;
    }
    for (int last = logEnds.size() - 2; last > HoldOut.FEWEST_KEPT; last--) {
      // The user will type this number, and must get the same result.
      double end =
          BigDecimal.valueOf(Math.exp(logEnds.get(last))).round(new MathContext(2)).doubleValue();
      TableTimeLaws earlier = new TableTimeLaws(options);
      earlier.overControls(rows.stream().filter(row -> row.time() <= end).toList());
      Optional<Determination> settled = earlier.findings.settledLead();
      if (settled.isPresent()) {
        findings.warn(
            Kind.SETTLES_EARLIER.of(
                settled.get().quantity(), Objects.requireNonNull(settled.get().value()), end));
        return;
      }
    }
  }

  private List<TableSample> admitted(List<TableSample> all) {
    double last = all.stream().mapToDouble(TableSample::time).max().orElse(0);
    if (last > options.maxTime()) {
      findings.bind(Limit.MAX_TIME);
    }
    double first = Math.max(options.minTime(), Math.min(TimeLaws.EARLIEST, EARLY_SHARE * last));
    Limits limits = options.limits();
    return all.stream()
        .filter(row -> limits.admits(row.size(), row.control(), findings))
        .filter(row -> row.time() > 0 && row.time() >= first && row.time() <= options.maxTime())
        .toList();
  }

  /** The slope is F((x − x_c) t^(1/ν∥)), on the largest size that each control has. */
  private TableDoublings overControls(List<TableSample> rows) {
    Map<Double, Double> largest = new HashMap<>();
    rows.forEach(row -> largest.merge(row.control(), row.size(), Math::max));
    List<TableSample> used =
        rows.stream()
            .filter(row -> row.size() >= largest.getOrDefault(row.control(), 0.0))
            .toList();
    if (used.size() < rows.size()) {
      findings.warn(Kind.LARGEST_ONLY.of());
    }
    TableDoublings doublings =
        TableDoublings.of(series(used, TableSample::control), TimeSeries.MOST_STRETCHES);
    Assumptions given = options.assumptions();
    boolean single = largest.size() == 1 && given.criticalPoint() == null;
    if (single) {
      remarks.add(Kind.TAKEN_AS_CRITICAL.of());
      given = given.at(Measured.exact(used.get(0).control()));
    }
    findings.give(CRITICAL_POINT, options.criticalPoint());
    FitEstimates estimates = fit(doublings, given);
    SlopeLaws slopes = new SlopeLaws(findings, estimates);
    FamilyLaws.ifPossible(() -> slopes.tabulate(VALUE, doublings.localSlopes(VALUE), x -> x));
    FamilyLaws.ifPossible(() -> slopes.plot(CRITICAL_POINT, SLOPE));
    slopes.measure(power(estimates.joint()));
    if (largest.size() > 1) {
      slopes.measure(new Law.TimeSlopePower(Determination.ONE_OVER_NU_PARALLEL, VALUE), doublings);
    }
    return doublings;
  }

  /**
   * The slope is F(t/L^z), which is the same form with a power of 1/L as the control and x_c = 0. F
   * is smooth at zero only if that power is near z, so a first fit chooses it.
   */
  private void overSizes(List<TableSample> rows) {
    List<Curve> series = series(rows, TableSample::size);
    Assumptions given = options.assumptions().withFreeGrowth().at(Measured.exact(0));
    double power = roughZ(series, given);
    DoublingIntervals doublings = againstInverse(series, power);
    remarks.add(Kind.TAKEN_AS_CRITICAL.of());
    FitEstimates estimates = fit(doublings, given);
    SlopeLaws slopes = new SlopeLaws(findings, estimates);
    FamilyLaws.ifPossible(
        () ->
            slopes.tabulate(
                VALUE, doublings.localSlopes(VALUE), x -> (float) Math.pow(x, -1 / power)));
    slopes.measure(power(estimates.joint()));
    findings.attempt(
        Determination.Z,
        SLOPE,
        Method.SCALING_FIT,
        () ->
            estimates.offerGrowth(
                Determination.Z, SLOPE, growth -> growth.log().times(-1).exp().times(power)));
  }

  private static double roughZ(List<Curve> series, Assumptions given) {
    try {
      return ScalingFit.of(List.of(againstInverse(series, 1).localSlopes(VALUE)), given)
          .filter(ScalingFit::resolvesGrowth)
          .map(fit -> 1 / fit.results().get(ScalingFit.GROWTH).value())
          .orElse(1.0);
    } catch (Unavailable saidLater) {
      return 1;
    }
  }

  /** Early times show the power of time and late ones z, so more of them are kept than usual. */
  private static DoublingIntervals againstInverse(List<Curve> series, double power) {
    return TableDoublings.of(
        series.stream()
            .map(curve -> new Curve(Math.pow(curve.scale(), -power), curve.x(), curve.y()))
            .toList(),
        2 * TimeSeries.MOST_STRETCHES);
  }

  private FitEstimates fit(DoublingIntervals doublings, Assumptions given) {
    JointFit joint = new JointFit(findings, Axis.TIME);
    joint.add(
        SLOPE,
        () -> {
          if (obstacle != null) {
            throw obstacle.failure();
          }
          return doublings.localSlopes(VALUE);
        });
    if (joint.run(given.withFreeGrowth(), Rivals.WITHOUT_DISORDER) == null
        && given.criticalPoint() == null) {
      joint.lookBetweenDeadAndSettled();
    }
    FitEstimates estimates = new FitEstimates(findings, joint, remarks);
    estimates.locate();
    return estimates;
  }

  /** A series that falls gives its decay exponent, as papers quote it: above zero. */
  private static Law.TimePower power(JointFit joint) {
    try {
      if (joint.own(SLOPE).value() > 0) {
        return new Law.TimePower("growth_exponent", VALUE, 1);
      }
    } catch (Unavailable said) {
      // The note on the exponent gives the reason.
    }
    return new Law.TimePower("decay_exponent", VALUE, -1);
  }

  /** None if their noise cannot be told. */
  private List<Curve> series(List<TableSample> rows, ToDoubleFunction<TableSample> label) {
    List<LogSeries> all = new ArrayList<>();
    rows.stream()
        .collect(Collectors.groupingBy(label::applyAsDouble, TreeMap::new, Collectors.toList()))
        .forEach((key, own) -> all.add(LogSeries.of(key, own)));
    if (all.stream().allMatch(series -> series.nodes().isEmpty())) {
      obstacle = all.isEmpty() ? Kind.NO_ROWS : Kind.NOT_POSITIVE;
      return List.of();
    }
    SeriesNoise noise = new SeriesNoise(all);
    if (!noise.isKnown()) {
      obstacle = Kind.FEW_TIMES;
      return List.of();
    }
    if (!noise.usesStatedErrors()) {
      remarks.add(Kind.ROUGHNESS.of());
    }
    return IntStream.range(0, all.size()).mapToObj(i -> all.get(i).measured(noise.of(i))).toList();
  }
}
