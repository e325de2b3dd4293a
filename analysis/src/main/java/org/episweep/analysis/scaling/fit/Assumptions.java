package org.episweep.analysis.scaling.fit;

import org.episweep.analysis.statistics.Measured;
import org.jspecify.annotations.Nullable;

/**
 * What a fit is told. An exponent is NaN if it is to be found.
 *
 * @param criticalPoint exact, or with the error of an earlier fit
 * @param errorsKnown if not, the data's errors are only a lower bound
 */
public record Assumptions(
    @Nullable Measured criticalPoint, double inverseNu, double omega, boolean errorsKnown) {
  public Assumptions at(@Nullable Measured point) {
    return new Assumptions(point, inverseNu, omega, errorsKnown);
  }

  /** For a scale other than the size, to which the given 1/ν does not apply. */
  public Assumptions withFreeGrowth() {
    return new Assumptions(criticalPoint, Double.NaN, omega, errorsKnown);
  }
}
