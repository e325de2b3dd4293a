package org.episweep.analysis.scaling.fit;

import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * What a fit is told. An exponent is NaN if it is to be found.
 *
 * @param criticalPoint exact, or with the error of an earlier fit
 * @param errorsKnown if not, the data's errors are only a lower bound
 * @param dimension the power of the scale that is the volume; NaN if that is not known
 * @param logarithmicControl whether the distance from the transition is taken as ln(x/x_c)
 * @param countsNodes whether the scale is the number of nodes of a network
 */
public record Assumptions(
    @Nullable Measured criticalPoint,
    double inverseNu,
    double omega,
    boolean errorsKnown,
    double dimension,
    boolean countsNodes,
    boolean logarithmicControl,
    Recipe recipe) {

  /** At a critical point, paths through a network of N nodes are about N^(1/3) steps long. */
  private static final double PATH_POWER = 1.0 / 3;

  public Assumptions at(@Nullable Measured point) {
    return new Assumptions(
        point, inverseNu, omega, errorsKnown, dimension, countsNodes, logarithmicControl, recipe);
  }

  public Assumptions inDimension(double other) {
    return new Assumptions(
        criticalPoint, inverseNu, omega, errorsKnown, other, false, logarithmicControl, recipe);
  }

  public Assumptions inNodes() {
    return new Assumptions(
        criticalPoint, inverseNu, omega, errorsKnown, 1, true, logarithmicControl, recipe);
  }

  public Assumptions withLogarithmicControl() {
    return new Assumptions(
        criticalPoint, inverseNu, omega, errorsKnown, dimension, countsNodes, true, recipe);
  }

  public Assumptions withUnknownErrors() {
    return new Assumptions(
        criticalPoint, inverseNu, omega, false, dimension, countsNodes, logarithmicControl, recipe);
  }

  /** For a scale other than the size, to which the given 1/ν and the dimension do not apply. */
  public Assumptions withFreeGrowth() {
    return new Assumptions(
        criticalPoint,
        Double.NaN,
        omega,
        errorsKnown,
        Double.NaN,
        false,
        logarithmicControl,
        recipe);
  }

  /** A table that states no dimension is taken to have 2 or 3. */
  double leastDimension() {
    return Double.isNaN(dimension) ? 2 : dimension;
  }

  double greatestDimension() {
    return Double.isNaN(dimension) ? 3 : dimension;
  }

  /** The prior of ln(1/ν) at a jump. */
  Unknown jumpWindow() {
    double middle = (leastDimension() + greatestDimension()) / 2;
    Unknown share = recipe.prior(Ingredient.JUMP_WINDOW);
    return Unknown.shape(share.centre() + Math.log(middle), share.width(), 0.4);
  }

  /**
   * The power of the scale that is a length. The priors of exponents and corrections are stated for
   * a length, and are wide enough that this only sets their order of magnitude.
   */
  double lengthPower() {
    return countsNodes ? PATH_POWER : 1;
  }

  /** The side of a lattice whose corrections to scaling would be as large. */
  double length(double scale) {
    return countsNodes
        ? Math.pow(scale, PATH_POWER) / recipe.factor(Ingredient.NETWORK_CORRECTIONS)
        : scale;
  }
}
