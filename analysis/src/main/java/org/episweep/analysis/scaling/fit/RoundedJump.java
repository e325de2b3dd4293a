package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.ScalingForm.INVERSE_NU;

import java.util.List;
import java.util.Map;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.process.Linearized;
import org.episweep.analysis.statistics.process.Unknown;

/**
 * A discontinuous transition on lattices too small to keep its phases apart. The curves follow a
 * scaling function as at a critical point, but the order parameter does not fall with the size, and
 * the window is on its way to shrinking as 1/volume.
 */
final class RoundedJump extends PowerLaw {
  private final Unknown window;

  RoundedJump(Unknown window) {
    this.window = window;
  }

  @Override
  public TransitionKind kind() {
    return TransitionKind.DISCONTINUOUS;
  }

  @Override
  Map<Integer, Unknown> priors() {
    return Map.of(INVERSE_NU, window);
  }

  @Override
  double rise(ScalingForm form, double scale, double[] p) {
    return form.role() == ObservableCurves.Role.ORDER_PARAMETER ? 0 : super.rise(form, scale, p);
  }

  /** Its power of the size is of no use, and it has no phases of which to read the jump. */
  @Override
  List<Linearized.Target> targets(ScalingForm form, int index, double[] p) {
    return List.of();
  }

  @Override
  List<double[]> starts(ScalingForm powerLaw, double[] found) {
    return List.of(found);
  }
}
