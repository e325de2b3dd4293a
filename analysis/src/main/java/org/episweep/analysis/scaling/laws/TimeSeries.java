package org.episweep.analysis.scaling.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.scaling.fit.Curve;
import org.episweep.analysis.statistics.ControlVariate;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.Resampled;
import org.episweep.analysis.statistics.Vectors;
import org.episweep.kernel.scaling.Law;
import org.jspecify.annotations.Nullable;

/**
 * The series of one size and run length, as curves against the control for each stretch of time.
 */
final class TimeSeries {
  static final int MOST_STRETCHES = 12;

  private final NavigableMap<Double, PointEstimates> points = new TreeMap<>();
  private final double[] times;
  private final List<Law.InfiniteWhile> guards;

  TimeSeries(NavigableMap<Double, PointEstimates> all, List<Law.InfiniteWhile> guards) {
    this.guards = guards;
    times = all.lastEntry().getValue().times();
    all.forEach(
        (control, point) -> {
          if (Arrays.equals(point.times(), times)) {
            points.put(control, point);
          }
        });
  }

  /** The last time at which the lattice is as good as infinite, and the series that ends it. */
  record Stop(double time, @Nullable String guard) {}

  /**
   * How far enough runs are left near one value of the control.
   *
   * @param time the last with {@link EffectiveRuns#FEWEST}
   * @param realizations how many would leave just that number then
   */
  record Sampled(double time, double realizations) {}

  /** Indices of times, both included. */
  private record Stretch(int first, int last) {}

  /** A number made from a stretch of one point's logarithms. */
  private interface Statistic {
    double[] weights(double[] centredLogTimes);
  }

  double[] times() {
    return times;
  }

  /** The series at one of its times. */
  Curve at(String series, int index) {
    return FamilyCurves.curve(
        times[index],
        points,
        point -> {
          List<Resampled> values = point.series().getOrDefault(series, List.of());
          return index < values.size() ? values.get(index) : null;
        });
  }

  /** At a value of the control, or at any if there is none. */
  Stop stop(@Nullable Measured control, double latest) {
    double end = 0;
    for (int index = 0; index < times.length && times[index] <= latest; index++) {
      for (Law.InfiniteWhile guard : guards) {
        if (!holds(guard, at(guard.series(), index), control)) {
          return new Stop(end, guard.series());
        }
      }
      end = times[index];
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

  /** At the better of the two points around a value of the control. */
  Sampled sampled(double control, EffectiveRuns effective) {
    return Stream.of(points.floorEntry(control), points.ceilingEntry(control))
        .filter(Objects::nonNull)
        .map(entry -> sampled(entry.getValue(), effective))
        .max(Comparator.comparingDouble(Sampled::time))
        .orElseThrow();
  }

  private Sampled sampled(PointEstimates point, EffectiveRuns effective) {
    for (int index = times.length - 1; index >= 0; index--) {
      double share = EffectiveRuns.FEWEST / effective.at(point, index);
      if (share <= 1) {
        return new Sampled(times[index], share * (double) point.samples());
      }
    }
    return new Sampled(0, 0);
  }

  /** d ln series / d ln t over each doubling of time. These slopes are nearly independent. */
  List<Curve> localSlopes(String series, EffectiveRuns effective, double from, double to) {
    return curves(
        series,
        effective,
        from,
        to,
        logTimes -> {
          double squares = Vectors.dot(logTimes, logTimes);
          return Arrays.stream(logTimes).map(logTime -> logTime / squares).toArray();
        });
  }

  /** The mean of ln series over each doubling of time. */
  List<Curve> logarithms(String series, EffectiveRuns effective, double from, double to) {
    return curves(
        series,
        effective,
        from,
        to,
        logTimes -> Arrays.stream(logTimes).map(t -> 1.0 / logTimes.length).toArray());
  }

  private List<Curve> curves(
      String series, EffectiveRuns effective, double from, double to, Statistic statistic) {
    List<Curve> curves = new ArrayList<>();
    for (Stretch stretch : stretches(from, to)) {
      double[] logTimes =
          Arrays.stream(times, stretch.first, stretch.last + 1).map(Math::log).toArray();
      double mean = Arrays.stream(logTimes).sum() / logTimes.length;
      double[] weights = statistic.weights(Arrays.stream(logTimes).map(t -> t - mean).toArray());
      NavigableMap<Double, Measured> values = new TreeMap<>();
      points.forEach(
          (control, point) -> {
            List<Measured> logarithms = logarithms(point, series, stretch);
            // The runs at its start say nothing of their fate, so this choice has no bias.
            double runs = effective.at(point, stretch.first);
            if (runs >= EffectiveRuns.FEWEST && logarithms.size() == weights.length) {
              Measured value =
                  steadied(Measured.sum(weights, logarithms), point, stretch)
                      .plus(EffectiveRuns.unseenNoise(runs));
              values.put(control, value.widened(finiteSize(point, stretch, weights)));
            }
          });
      curves.add(Curve.of(Math.exp(mean), values));
    }
    return curves;
  }

  /** Without the noise that the runs' luck during the stretch explains. */
  private static Measured steadied(Measured value, PointEstimates point, Stretch stretch) {
    if (point.luck().isEmpty()) {
      return value;
    }
    List<Resampled> ends = List.of(point.luck().get(stretch.first), point.luck().get(stretch.last));
    return new ControlVariate(Resampled.combine(ends, luck -> luck[1] - luck[0])).steadied(value);
  }

  /**
   * The share of runs that feel the lattice's size could change a series by as much. So the same
   * statistic of that share is a systematic error.
   */
  private double finiteSize(PointEstimates point, Stretch stretch, double[] weights) {
    double worst = 0;
    for (Law.InfiniteWhile guard : guards) {
      List<Resampled> values = point.series().getOrDefault(guard.series(), List.of());
      double sum = 0;
      for (int i = stretch.first; i <= stretch.last && i < values.size(); i++) {
        sum += weights[i - stretch.first] * (values.get(i).value() - values.get(0).value());
      }
      worst = Math.abs(sum) > worst ? Math.abs(sum) : worst;
    }
    return worst;
  }

  private static List<Measured> logarithms(PointEstimates point, String series, Stretch stretch) {
    return point.series().getOrDefault(series, List.of()).stream()
        .skip(stretch.first)
        .limit(stretch.last - stretch.first + 1)
        .map(Measured::of)
        .filter(value -> value.exceeds(Curve.LOG_ERRORS))
        .map(Measured::log)
        .toList();
  }

  /** Counted back from the end, where the data matter most. */
  private List<Stretch> stretches(double from, double to) {
    List<Stretch> stretches = new ArrayList<>();
    int last = times.length - 1;
    while (last > 0 && times[last] > to) {
      last--;
    }
    for (int first = last - 1; first >= 0 && stretches.size() < MOST_STRETCHES; first--) {
      if (times[first] > 0 && times[first] >= from && times[last] >= 1.9 * times[first]) {
        stretches.add(0, new Stretch(first, last));
        last = first;
      }
    }
    return stretches;
  }
}
