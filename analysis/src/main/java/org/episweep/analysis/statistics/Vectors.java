package org.episweep.analysis.statistics;

/** Loops over plain arrays, written so that the JIT compiler vectorizes them. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < a.length ? a[i] * b[i] : 0);
  }

  /** Adds factor × added to the target. */
  public static void add(double[] target, double factor, double[] added) {
    add(target, factor, added, 0, added.length);
  }

  /** The same, for the indices from first up to end. */
  public static void add(double[] target, double factor, double[] added, int first, int end) {
    for (int i = first; i < end; i++) {
      target[i] += factor * added[i];
    }
  }

  /** The sum of coefficient × row. */
  public static double[] combine(double[] coefficients, double[][] rows, int length) {
    double[] sum = new double[length];
    for (int k = 0; k < coefficients.length; k++) {
      add(sum, coefficients[k], rows[k]);
    }
    return sum;
  }

  /** The dot product of each row with the vector. */
  public static double[] dots(double[][] rows, double[] vector) {
    double[] dots = new double[rows.length];
    for (int k = 0; k < dots.length; k++) {
      dots[k] = dot(rows[k], vector);
    }
    return dots;
  }
}
