package org.episweep.analysis.scaling.laws;

import java.util.List;
import org.episweep.analysis.scaling.fit.Verdict;

/**
 * What a search needs to choose its next grid, sizes and realizations.
 *
 * @param low with high, the stretch of the control in which the transition lies or should be looked
 *     for; it may reach past the control's range, and is NaN if nothing is known
 * @param scales the sizes or times whose curves were read at the critical point, ascending
 */
public record Guidance(Verdict verdict, double low, double high, List<Resolution> scales) {
  public static final Guidance NONE =
      new Guidance(Verdict.TOO_FEW_DATA, Double.NaN, Double.NaN, List.of());

  /**
   * How sharply one curve locates the transition. Errors are in units of the control.
   *
   * @param slope of the curve at the critical point
   * @param noise falls with more realizations
   * @param coarseness falls with a finer grid
   */
  public record Resolution(double scale, double slope, double noise, double coarseness) {}
}
