package org.episweep.declared.engine.lanes;

import org.jspecify.annotations.Nullable;

/** Makes a stretch of steps in all lanes. {@link StepCompiler} writes one for each set of rules. */
public interface StepLoop {
  /**
   * Makes steps up to the first whose row is unsettled, and returns its index.
   *
   * @param choices as {@link StepSites#decode} gives them
   * @param rows by key, the lanes in which a step chooses each common transition
   * @param first null, or the row of the first step, for all possible transitions
   */
  int run(
      long[] cells,
      int[] choices,
      int[] neighbours,
      long[] rows,
      long @Nullable [] first,
      long lanes,
      int from,
      int to);
}
