package org.episweep.analysis.measurements;

/** The error of a fraction of successes. */
final class Binomial {
  private Binomial() {}

  /**
   * The standard deviation of Laplace's posterior. It is the usual √(p(1 − p)/n) where there are
   * many of both outcomes, and about 1/n, not zero, where there is none of one.
   */
  static double error(double successes, double trials) {
    double p = (successes + 1) / (trials + 2);
    return Math.sqrt(p * (1 - p) / (trials + 3));
  }
}
