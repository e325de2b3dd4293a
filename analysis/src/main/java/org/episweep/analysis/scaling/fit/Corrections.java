package org.episweep.analysis.scaling.fit;

/**
 * How large the corrections to scaling are expected to be on one curve. Scales are taken to be in
 * lattice spacings or sweeps, so at the smallest, L₀, every correction is of order 1/L₀.
 *
 * @param lattice 1/L₀
 * @param smallness L₀/L
 * @param fitted the strength that the data show, times L₀
 * @param least the strength that is allowed for even if they show none, times L₀
 * @param remainder the strength of what no other term describes, times L₀
 */
record Corrections(
    double lattice, double smallness, double omega, double fitted, double least, double remainder) {
  /** The least strength in a logarithm. */
  static final double LEAST_IN_LOGARITHM = 0.35;

  /** That in a dimensionless value, whose main corrections only move and stretch its curve. */
  static final double LEAST_IN_RATIO = 0.025;

  /** A correction's mean is this much larger than its variation along the curve. */
  static final double MEAN = 2;

  // The second order is about this share of the first, plus this multiple of its square.
  private static final double SECOND_ORDER = 0.4;
  private static final double SQUARE = 4;

  /** The strength, relative to the first order, of a correction that decays as L^(−1/2). */
  private static final double SLOW = 0.3;

  /** Curves are expected to move and stretch more, by this many times the strength. */
  private static final double WARP_GAIN = 4;

  /** Far from the transition, corrections go by the correlation length, at this weight. */
  private static final double OFF_CRITICAL = 0.4;

  /** (L₀/L)^ω, at the critical point. */
  double decay() {
    return Math.pow(smallness, omega);
  }

  /** The same where the smallest size has this scaled control. */
  double decay(double u) {
    return Math.pow(smallness * smallness + OFF_CRITICAL * u * u, omega / 2);
  }

  /** The factor of the decay. */
  double first() {
    return lattice * Math.hypot(least, fitted);
  }

  /** The factor of the decay's square. */
  double second() {
    return lattice * fitted * Math.hypot(SECOND_ORDER, SQUARE * lattice * fitted);
  }

  double slow() {
    return SLOW * first() * Math.sqrt(smallness);
  }

  /** Of the function that a curve has to itself. */
  double own() {
    return lattice * remainder * smallness * smallness;
  }

  /** A shift of the scaled control or of its logarithm, given its two coefficients. */
  double warp(double ofDecay, double ofSlow) {
    double gain = Math.hypot(lattice, WARP_GAIN * first());
    return gain * (ofDecay * decay() + ofSlow * Math.sqrt(smallness));
  }
}
