package org.episweep.analysis.scaling.laws;

import java.util.ArrayList;
import java.util.List;
import org.episweep.analysis.scaling.fit.Ansatz;
import org.episweep.analysis.scaling.fit.Assumptions;
import org.episweep.analysis.scaling.fit.Ingredient;
import org.episweep.analysis.scaling.fit.ObservableCurves;

/**
 * The forms that are tried against power laws.
 *
 * @param quenched whether the lattice has frozen disorder
 * @param forTwoPhases the logarithm of the odds that histograms give a discontinuous transition
 */
record Rivals(boolean quenched, double forTwoPhases) {
  static final Rivals WITHOUT_DISORDER = new Rivals(false, 0);

  /** Two phases and a passage between them need this many values of the control to show. */
  private static final int FEWEST_VALUES = 3;

  List<Ansatz> of(Axis axis, List<ObservableCurves> bundles, Assumptions given) {
    List<Ansatz> rivals = new ArrayList<>();
    if (axis == Axis.SIZE
        && Double.isNaN(given.inverseNu())
        && bundles.get(0).largest().count() >= FEWEST_VALUES) {
      rivals.add(Ansatz.discontinuous(given));
      if (given.recipe().has(Ingredient.ROUNDED_JUMP)
          && has(bundles, ObservableCurves.Role.ORDER_PARAMETER)
          && !Double.isNaN(given.dimension())) {
        rivals.add(Ansatz.roundedJump(given));
      }
    }
    // Activated scaling differs from power laws only in how times scale.
    if (quenched && (axis == Axis.TIME || has(bundles, ObservableCurves.Role.LIFETIME))) {
      rivals.add(Ansatz.activated(axis == Axis.TIME));
    }
    return rivals;
  }

  static boolean has(List<ObservableCurves> bundles, ObservableCurves.Role role) {
    return bundles.stream().anyMatch(bundle -> bundle.role() == role);
  }
}
