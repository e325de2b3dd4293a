package org.episweep.analysis.statistics;

/**
 * The factor U of a positive definite matrix UᵀU. It is the hot loop of every fit, so unlike the
 * one in Commons Math it works in place and on whole rows. Any other matrix gives NaN.
 */
public final class Cholesky {
  private final double[][] upper;
  private final int size;

  /** Reads the upper triangle of the matrix, and overwrites it. */
  public Cholesky(double[][] matrix) {
    upper = matrix;
    size = matrix.length;
    for (int i = 0; i < size; i++) {
      double[] row = upper[i];
      subtractRows(row, i, size, upper, upper, i, 0, i);
      double scale = 1 / Math.sqrt(row[i]);
      for (int j = i; j < size; j++) {
        row[j] *= scale;
      }
    }
  }

  /** Takes weights[k][column] × rows[k] from the target, for k from first up to end. */
  private static void subtractRows(
      double[] target,
      int from,
      int to,
      double[][] rows,
      double[][] weights,
      int column,
      int first,
      int end) {
    int k = first;
    for (; k + 3 < end; k += 4) {
      double a = weights[k][column];
      double b = weights[k + 1][column];
      double c = weights[k + 2][column];
      double d = weights[k + 3][column];
      double[] p = rows[k];
      double[] q = rows[k + 1];
      double[] r = rows[k + 2];
      double[] s = rows[k + 3];
      for (int j = from; j < to; j++) {
        target[j] -= (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
      }
    }
    for (; k < end; k++) {
      Vectors.add(target, -weights[k][column], rows[k], from, to);
    }
  }

  /** Half the logarithm of the matrix's determinant. */
  public double halfLogDeterminant() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += Math.log(upper[i][i]);
    }
    return sum;
  }

  /** The inverse matrix times the vector. */
  public double[] solve(double[] vector) {
    double[] x = vector.clone();
    for (int i = 0; i < size; i++) {
      x[i] /= upper[i][i];
      Vectors.add(x, -x[i], upper[i], i + 1, size);
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = upper[i];
      double sum = x[i];
      for (int j = i + 1; j < size; j++) {
        sum -= row[j] * x[j];
      }
      x[i] = sum / row[i];
    }
    return x;
  }

  public double[][] inverse() {
    double[][] lower = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = lower[i];
      row[i] = 1;
      // Row k ends at column k, so rows go in bands that skip most of the zeros.
      for (int band = 0; band < i; band += 8) {
        int end = Math.min(i, band + 8);
        subtractRows(row, 0, end, lower, upper, i, band, end);
      }
      double scale = 1 / upper[i][i];
      for (int j = 0; j <= i; j++) {
        row[j] *= scale;
      }
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = inverse[i];
      subtractRows(row, 0, i + 1, lower, lower, i, i, size);
      for (int j = 0; j <= i; j++) {
        row[j] = -row[j];
        inverse[j][i] = row[j];
      }
    }
    return inverse;
  }
}
