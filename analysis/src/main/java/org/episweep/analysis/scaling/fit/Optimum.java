package org.episweep.analysis.scaling.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.episweep.analysis.statistics.process.Linearized;
import org.episweep.analysis.statistics.process.Mode;

/** A local optimum of the parameters of one ansatz, for all observables. */
record Optimum(List<ScalingForm> forms, Mode mode) {

  Ansatz ansatz() {
    return forms.get(0).ansatz();
  }

  Assumptions given() {
    return forms.get(0).given();
  }

  /** If not, the numbers were too extreme, and it speaks neither for nor against its ansatz. */
  boolean isComputed() {
    return Double.isFinite(mode.evidence());
  }

  boolean describesData() {
    return IntStream.range(0, forms.size()).noneMatch(form -> mode.goodness(form).isPoor());
  }

  /** Whether the data show corrections that hardly decay, and so may stand in for another form. */
  boolean hasLastingCorrections() {
    List<double[]> parameters = mode.fit().parameters();
    return given().recipe().has(Ingredient.LOGARITHMS)
        && mode.width(ScalingForm.OMEGA) > 0
        && Math.exp(parameters.get(0)[ScalingForm.OMEGA])
            < Ingredient.LOGARITHMS.value() * given().lengthPower()
        && parameters.stream()
            .anyMatch(p -> Math.exp(p[ScalingForm.IRRELEVANT]) > Ingredient.LEAST_STRENGTH.value());
  }

  /** The critical point, the power with which curves steepen, and then those of each form. */
  List<Linearized.Target> targets() {
    List<Linearized.Target> targets = new ArrayList<>();
    targets.add(new Linearized.Shared(ScalingForm.CRITICAL));
    targets.add(new Linearized.Shared(ScalingForm.INVERSE_NU));
    for (int f = 0; f < forms.size(); f++) {
      targets.addAll(ansatz().targets(forms.get(f), f, mode.fit().parameters(f)));
    }
    return targets;
  }

  /** The logarithm of the odds of this optimum's ansatz against another's. */
  double logOdds(Optimum other) {
    return mode.evidence() - other.mode.evidence();
  }
}
