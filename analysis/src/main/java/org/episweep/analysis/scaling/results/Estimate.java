package org.episweep.analysis.scaling.results;

import org.episweep.analysis.scaling.laws.Determination;

/**
 * The preferred estimate of a quantity.
 *
 * @param value NaN if there is none, and then the note says why and what to do
 * @param error the statistical and systematic errors, added in quadrature
 * @param note empty if there is nothing to remark
 */
public record Estimate(
    String quantity,
    double value,
    double error,
    double statisticalError,
    double systematicError,
    String method,
    String note) {
  /** The quantity that is the control's value at the transition. */
  public static final String CRITICAL_POINT = Determination.CRITICAL_POINT;

  Estimate named(String other) {
    return new Estimate(other, value, error, statisticalError, systematicError, method, note);
  }
}
