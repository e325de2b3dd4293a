package org.episweep.analysis.statistics;

import org.apache.commons.math3.special.Gamma;

/**
 * How well a fit describes its data.
 *
 * @param dof the degrees of freedom, which need not be whole; 0 for a fit that has none
 */
public record Goodness(double chi2, double dof) {
  private static final double SCATTER = 1.5;
  private static final double UNLIKELY = 1e-3;

  public static final Goodness UNTESTED = new Goodness(0, 0);

  /** NaN for a fit that could not be tested. */
  public double perDof() {
    return dof > 0 ? chi2 / dof : Double.NaN;
  }

  /** NaN for a fit that could not be tested. */
  public double pValue() {
    if (Double.isNaN(perDof())) {
      return Double.NaN;
    }
    return chi2 > 1000 + 10 * dof ? 0 : Gamma.regularizedGammaQ(dof / 2, Math.max(0, chi2) / 2);
  }

  /** Whether the residuals are clearly beyond their errors, and by more than chance allows. */
  public boolean isPoor() {
    return perDof() > SCATTER && pValue() < UNLIKELY;
  }
}
