package org.episweep.analysis.scaling.fit;

/**
 * How large the corrections to scaling are expected to be on one curve. Scales are taken to be in
 * lattice spacings or sweeps, so at the smallest, L₀, every correction is of order 1/L₀.
 *
 * @param lattice 1/L₀
 * @param smallness L₀/L
 * @param strength s/L₀, the factor of both orders
 */
record Corrections(double lattice, double smallness, double omega, double strength) {
  /** (L₀/L)^ω, at the critical point. */
  double decay() {
    return Math.pow(smallness, omega);
  }

  /** The same where the smallest size has this scaled control. */
  double decay(double u) {
    return Math.pow(smallness * smallness + u * u, omega / 2);
  }
}
