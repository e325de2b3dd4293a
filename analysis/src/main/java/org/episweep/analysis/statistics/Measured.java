package org.episweep.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A value and how each source of error shifts it, to first order. Values that share a source are
 * correlated, and whatever is computed from them carries that along.
 */
public final class Measured {
  private static final Source REPLICAS = new Source(false);

  private final double value;
  private final Map<Source, double[]> shifts;

  /** Independent errors of unit variance; equal only to itself. */
  private static final class Source {
    private final boolean systematic;

    Source(boolean systematic) {
      this.systematic = systematic;
    }
  }

  private Measured(double value, Map<Source, double[]> shifts) {
    this.value = value;
    this.shifts = shifts;
  }

  public static Measured exact(double value) {
    return new Measured(value, Map.of());
  }

  /** A value whose statistical error no other value shares. */
  public static Measured independent(double value, double error) {
    return new Measured(value, Map.of(new Source(false), new double[] {error}));
  }

  public static Measured of(Resampled resampled) {
    return new Measured(resampled.value(), Map.of(REPLICAS, resampled.shifts()));
  }

  /** Zeros whose systematic errors are correlated as the dot products of these rows. */
  public static List<Measured> biases(double[][] rows) {
    Source source = new Source(true);
    List<Measured> biases = new ArrayList<>();
    for (double[] row : rows) {
      biases.add(new Measured(0, Map.of(source, row)));
    }
    return biases;
  }

  /** The sum of coefficient × term. */
  public static Measured sum(double[] coefficients, List<Measured> terms) {
    double value = 0;
    Map<Source, double[]> shifts = new LinkedHashMap<>();
    for (int i = 0; i < coefficients.length; i++) {
      double coefficient = coefficients[i];
      value += coefficient * terms.get(i).value;
      terms
          .get(i)
          .shifts
          .forEach(
              (source, added) -> {
                double[] sum = shifts.computeIfAbsent(source, s -> new double[added.length]);
                for (int k = 0; k < added.length; k++) {
                  sum[k] += coefficient * added[k];
                }
              });
    }
    return new Measured(value, shifts);
  }

  public static Measured mean(List<Measured> terms) {
    double[] coefficients = new double[terms.size()];
    Arrays.fill(coefficients, 1.0 / terms.size());
    return sum(coefficients, terms);
  }

  public double value() {
    return value;
  }

  /** The shifts of the jackknife replicas; none for a value that does not come from a campaign. */
  public double[] replicas() {
    return shifts.getOrDefault(REPLICAS, new double[0]);
  }

  public double covariance(Measured other) {
    double sum = 0;
    for (Map.Entry<Source, double[]> mine : shifts.entrySet()) {
      double[] theirs = other.shifts.get(mine.getKey());
      sum += theirs == null ? 0 : Vectors.dot(mine.getValue(), theirs);
    }
    return sum;
  }

  public double statistical() {
    return deviation(false);
  }

  public double systematic() {
    return deviation(true);
  }

  private double deviation(boolean systematic) {
    double sum = 0;
    for (Map.Entry<Source, double[]> shift : shifts.entrySet()) {
      if (shift.getKey().systematic == systematic) {
        sum += Vectors.dot(shift.getValue(), shift.getValue());
      }
    }
    return Math.sqrt(sum);
  }

  public double error() {
    return Math.sqrt(covariance(this));
  }

  public boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(error());
  }

  /** Whether the value is more than so many errors from zero. */
  public boolean exceeds(double errors) {
    return Math.abs(value) > errors * error();
  }

  /** The part of the value's size that its error does not explain. */
  public double excess() {
    return Math.sqrt(Math.max(0, value * value - covariance(this)));
  }

  /** A function of this value, given the function's result and its derivative here. */
  public Measured through(double result, double derivative) {
    return new Measured(result, sum(new double[] {derivative}, List.of(this)).shifts);
  }

  public Measured times(double factor) {
    return through(value * factor, factor);
  }

  public Measured plus(double constant) {
    return new Measured(value + constant, shifts);
  }

  public Measured plus(Measured other) {
    return sum(new double[] {1, 1}, List.of(this, other));
  }

  public Measured minus(Measured other) {
    return sum(new double[] {1, -1}, List.of(this, other));
  }

  /** The logarithm of the magnitude. */
  public Measured log() {
    return through(Math.log(Math.abs(value)), 1 / value);
  }

  public Measured exp() {
    return through(Math.exp(value), Math.exp(value));
  }

  /** With one more systematic error, which no other value shares. */
  public Measured widened(double systematic) {
    return plus(biases(new double[][] {{systematic}}).get(0));
  }
}
