package org.episweep.analysis.scaling.fit;

import org.episweep.analysis.statistics.process.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Ingredient}s that a fit uses.
 *
 * @param without null but in a study of what that one is worth
 */
public record Recipe(@Nullable Ingredient without) {
  private static final double WIDER = 3;

  public boolean has(Ingredient ingredient) {
    return ingredient != without;
  }

  double strength(Ingredient term) {
    return has(term) ? term.value() : 0;
  }

  double factor(Ingredient rule) {
    return has(rule) ? rule.value() : 1;
  }

  /** Of the logarithm of one that is fitted. */
  Unknown prior(Ingredient fitted) {
    Unknown usual = Unknown.logSpread(fitted.value(), fitted.logWidth());
    if (has(fitted)) {
      return usual;
    }
    return fitted.sort() == Ingredient.Sort.PRIOR
        ? Unknown.logSpread(fitted.value(), WIDER * fitted.logWidth())
        : usual.unlessGiven(-ScalingForm.HUGE);
  }
}
