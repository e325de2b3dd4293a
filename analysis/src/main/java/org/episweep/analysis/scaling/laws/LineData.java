package org.episweep.analysis.scaling.laws;

import java.util.List;
import org.episweep.kernel.scaling.Law;

/**
 * What lines through families need of each, beyond its preferred estimates.
 *
 * @param criticalShifts the replicas of the critical point; empty if there is none
 */
public record LineData(double[] criticalShifts, List<Law.LineEnd> ends, List<Growth> growths) {
  /** The logarithm of a series at one early time, against the control. */
  public record Growth(
      Law.Outgrowth law, double time, double[] controls, double[] values, double[] errors) {}
}
