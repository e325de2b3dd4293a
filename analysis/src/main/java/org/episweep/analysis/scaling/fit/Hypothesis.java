package org.episweep.analysis.scaling.fit;

/** How curves may change with the scale where there is no transition. */
enum Hypothesis {
  /** They tend to a smooth limit, and differ from it by corrections alone. */
  SMOOTH_LIMIT,
  /** They steepen until the scale passes a finite correlation length. */
  CROSSOVER
}
