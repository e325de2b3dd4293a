package org.episweep.analysis.scaling.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.Vectors;

/**
 * A curve with its neighbours averaged, since a fit costs the cube of its points. Each mean is
 * corrected for the curve's bend within its bin, so a parabola keeps its values exactly.
 *
 * @param pooled how many points each bin has
 */
public record Binning(Curve curve, int[] pooled) {
  /** Bins that are even along the curve's length, for a curve of which nothing is known yet. */
  public static Binning alongLength(Curve curve, int most) {
    double[] climbed = new double[curve.count()];
    for (int i = 1; i < climbed.length; i++) {
      climbed[i] =
          climbed[i - 1] + Math.abs(curve.y().get(i).value() - curve.y().get(i - 1).value());
    }
    double whole = Math.max(Double.MIN_NORMAL, climbed[climbed.length - 1]);
    Arrays.setAll(climbed, i -> climbed[i] / whole + (double) i / climbed.length);
    return of(curve, climbed, most);
  }

  /** Bins that are even in a rising function of the control. */
  static Binning along(Curve curve, DoubleUnaryOperator measure, int most) {
    return of(curve, Arrays.stream(curve.x()).map(measure).toArray(), most);
  }

  private static Binning of(Curve whole, double[] measure, int most) {
    Curve curve = whole.withoutZeroErrors();
    int[] pooled = new int[curve.count()];
    Arrays.fill(pooled, 1);
    double range = measure[measure.length - 1] - measure[0];
    if (pooled.length <= most || !(range > 0)) {
      return new Binning(curve, pooled);
    }
    for (double width = range / (8 * most); pooled.length > most; width *= 1.1) {
      pooled = counts(measure, width);
    }
    double[] x = new double[pooled.length];
    double[] variances = new double[pooled.length];
    List<Measured> means = new ArrayList<>();
    for (int bin = 0, first = 0; bin < x.length; first += pooled[bin++]) {
      Curve part = curve.part(first, first + pooled[bin]);
      double[] shares = shares(part.y());
      x[bin] = Vectors.dot(shares, part.x());
      for (int i = 0; i < shares.length; i++) {
        variances[bin] += shares[i] * Math.pow(part.x()[i] - x[bin], 2);
      }
      means.add(Measured.sum(shares, part.y()));
    }
    return new Binning(new Curve(curve.scale(), x, unbent(x, variances, means)), pooled);
  }

  private static int[] counts(double[] measure, double width) {
    List<Integer> counts = new ArrayList<>();
    for (int first = 0, end = 1; first < measure.length; end++) {
      if (end == measure.length || measure[end] - measure[first] >= width) {
        counts.add(end - first);
        first = end;
      }
    }
    return counts.stream().mapToInt(count -> count).toArray();
  }

  /** The weights of the best mean of some values. An error of zero counts as the least other. */
  public static double[] shares(List<Measured> values) {
    double least = values.stream().mapToDouble(Measured::error).filter(e -> e > 0).min().orElse(1);
    double[] weights =
        values.stream().mapToDouble(v -> Math.pow(least / Math.max(least, v.error()), 2)).toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** The weight of one point in the divided difference of all. */
  static double dividedWeight(double[] x, int point) {
    double weight = 1;
    for (int other = 0; other < x.length; other++) {
      weight /= other == point ? 1 : x[point] - x[other];
    }
    return weight;
  }

  /** The mean of c x² over a bin exceeds its value at the centre by c times the bin's variance. */
  private static List<Measured> unbent(double[] x, double[] variances, List<Measured> means) {
    List<Measured> bends = new ArrayList<>();
    for (int first = 0; first + 3 <= x.length; first++) {
      double[] three = Arrays.copyOfRange(x, first, first + 3);
      double[] weights = new double[3];
      Arrays.setAll(weights, i -> dividedWeight(three, i));
      double ofSquare = 1 + Vectors.dot(weights, Arrays.copyOfRange(variances, first, first + 3));
      bends.add(Measured.sum(weights, means.subList(first, first + 3)).times(1 / ofSquare));
    }
    List<Measured> values = new ArrayList<>(means);
    for (int bin = 0; bin < x.length && !bends.isEmpty(); bin++) {
      Measured bend = bends.get(Math.max(0, Math.min(bends.size() - 1, bin - 1)));
      if (variances[bin] > 0) {

        values.set(bin, means.get(bin).minus(bend.times(variances[bin])));
      }
    }
    return values;
  }
}
