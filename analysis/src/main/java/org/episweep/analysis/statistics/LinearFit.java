package org.episweep.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A polynomial by weighted least squares. The weights ignore correlations; the errors of the
 * coefficients and the goodness of fit do not.
 *
 * @param coefficients of the powers of x, from the constant up
 */
public record LinearFit(double[] x, List<Measured> y, List<Measured> coefficients) {
  private static final double WORST_CONDITION = 1e11;

  /** Empty if the data do not determine it, as when one of their errors is zero. */
  public static Optional<LinearFit> polynomial(double[] x, List<Measured> y, int degree) {
    double[] weights = y.stream().mapToDouble(value -> 1 / value.error()).toArray();
    if (x.length <= degree || !Double.isFinite(Vectors.dot(weights, weights))) {
      return Optional.empty();
    }
    double[][] design = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      design[i] = new double[degree + 1];
      Vectors.add(design[i], weights[i], powers(x[i], degree));
    }
    var decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(design, false));
    if (!(decomposition.getConditionNumber() < WORST_CONDITION)) {
      return Optional.empty();
    }
    List<Measured> coefficients = new ArrayList<>();
    for (double[] row : decomposition.getSolver().getInverse().getData()) {
      Arrays.setAll(row, i -> row[i] * weights[i]);
      coefficients.add(Measured.sum(row, y));
    }
    return Optional.of(new LinearFit(x, y, coefficients));
  }

  private static double[] powers(double x, int degree) {
    double[] powers = new double[degree + 1];
    Arrays.setAll(powers, k -> Math.pow(x, k));
    return powers;
  }

  public Measured at(double place) {
    return Measured.sum(powers(place, coefficients.size() - 1), coefficients);
  }

  /** Matches the sum of squared residuals to a χ² law in mean and variance, after Satterthwaite. */
  public Goodness goodness() {
    if (x.length <= coefficients.size()) {
      return Goodness.UNTESTED;
    }
    List<Measured> residuals = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      residuals.add(y.get(i).minus(at(x[i])).times(1 / y.get(i).error()));
    }
    double squares = 0;
    double mean = 0;
    double halfVariance = 0;
    for (Measured residual : residuals) {
      squares += residual.value() * residual.value();
      mean += residual.covariance(residual);
      for (Measured other : residuals) {
        halfVariance += Math.pow(residual.covariance(other), 2);
      }
    }
    double dof = mean * mean / halfVariance;
    return mean > 0 ? new Goodness(dof * squares / mean, dof) : Goodness.UNTESTED;
  }
}
