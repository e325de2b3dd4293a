package org.episweep.analysis.statistics.process;

/**
 * A parameter of a {@link Form}, with its Gaussian prior.
 *
 * @param width zero for one that is fixed at the centre
 * @param stride the most that one step of a search may change it
 */
public record Unknown(Role role, double centre, double width, double stride) {
  /** What it changes. */
  public enum Role {
    /** The fitted values. Its error is carried into the results. */
    SHAPE,
    /** How much the functions or the data may vary. */
    SPREAD
  }

  public static Unknown shape(double centre, double width, double stride) {
    return new Unknown(Role.SHAPE, centre, width, stride);
  }

  /** The logarithm of a spread, which is about this median, within a factor of e^width. */
  public static Unknown logSpread(double median, double width) {
    return new Unknown(Role.SPREAD, Math.log(median), width, 1.5);
  }

  /** Fixed at this value, unless that is NaN. */
  public Unknown unlessGiven(double value) {
    return Double.isNaN(value) ? this : new Unknown(role, value, 0, stride);
  }

  boolean isFree() {
    return width > 0;
  }

  /** Minus the logarithm of the prior's density, but for a constant. */
  double cost(double value) {
    return isFree() ? (value - centre) * (value - centre) * precision() / 2 : 0;
  }

  double precision() {
    return 1 / (width * width);
  }
}
