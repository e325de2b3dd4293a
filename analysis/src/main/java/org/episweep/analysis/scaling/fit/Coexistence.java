package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.ScalingForm.AMPLITUDE;
import static org.episweep.analysis.scaling.fit.ScalingForm.CENTRE;
import static org.episweep.analysis.scaling.fit.ScalingForm.CRITICAL;
import static org.episweep.analysis.scaling.fit.ScalingForm.FREE;
import static org.episweep.analysis.scaling.fit.ScalingForm.INVERSE_NU;
import static org.episweep.analysis.scaling.fit.ScalingForm.JITTER;
import static org.episweep.analysis.scaling.fit.ScalingForm.LENGTH;
import static org.episweep.analysis.scaling.fit.ScalingForm.PASSAGE;
import static org.episweep.analysis.scaling.fit.ScalingForm.PEAK;
import static org.episweep.analysis.scaling.fit.ScalingForm.asinh;
import static org.episweep.analysis.statistics.process.Unknown.logSpread;
import static org.episweep.analysis.statistics.process.Unknown.shape;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Linearized;
import org.episweep.analysis.statistics.process.Terms;
import org.episweep.analysis.statistics.process.Unknown;

/**
 * A discontinuous transition. Each phase is smooth right up to it, and the system passes from one
 * to the other within a window that shrinks as the volume grows.
 *
 * <pre>z = Σ± W±(u) (a± ln L + H±(x)) + F(u) + W₊W₋ G(u) ln L + corrections,  u = (x − x_c) L^d
 * </pre>
 *
 * <p>W± are the weights of the phases, and G lets a peak grow with the size. The order parameter
 * has no G, and falls with the size only in the inactive phase, since it does not vanish at the
 * jump.
 */
final class Coexistence extends Ansatz {
  private static final int TRENDS = 5;
  private static final int MINORS = 3;

  /** Of the sizes of H±, F and G. */
  private static final Unknown PART = logSpread(0.5, 1);

  /** The prior widths of the differences between the phases: in z, and in their powers of L. */
  private static final double STEP = 3;

  /** Positions this far apart make the two phases' functions independent. */
  private static final double APART = 100;

  private final Unknown window;

  Coexistence(Unknown window) {
    this.window = window;
  }

  @Override
  public TransitionKind kind() {
    return TransitionKind.DISCONTINUOUS;
  }

  @Override
  Map<Integer, Unknown> priors() {
    Map<Integer, Unknown> priors = new HashMap<>();
    priors.put(INVERSE_NU, window);
    priors.put(CENTRE, shape(0, 2, 1));
    priors.put(LENGTH, logSpread(1, 1));
    priors.put(AMPLITUDE, PART);
    priors.put(PASSAGE, PART);
    priors.put(PEAK, PART);
    return priors;
  }

  @Override
  Terms blank(int count) {
    return Terms.blank(count, TRENDS, MINORS);
  }

  @Override
  void fill(ScalingForm form, Terms terms, int first, Curve curve, double[] p) {
    double scale = curve.scale();
    Corrections corrections = form.corrections(scale, p);
    double fromLargest = Math.log(scale / form.frame().largest());
    double power = form.logarithmic() ? fromLargest : 0;
    double firstOrder = corrections.strength() * corrections.decay();
    double phases = Math.exp(p[AMPLITUDE]);
    double passage = Math.exp(p[PASSAGE]);
    boolean isOrder = form.role() == ObservableCurves.Role.ORDER_PARAMETER;
    List<Measured> largest = form.curves().get(form.curves().size() - 1).y();
    double inactive = largest.get(0).value() - largest.get(largest.size() - 1).value();
    double growth = isOrder ? 0 : Math.exp(p[PEAK]) * fromLargest;
    double length = Math.exp(p[LENGTH]);
    int end = first + curve.count();
    Arrays.fill(terms.trend()[0], first, end, FREE);
    Arrays.fill(
        terms.trend()[4], first, end, form.strength(Ingredient.MEAN_CORRECTION) * firstOrder);
    Arrays.fill(terms.minor()[2], first, end, firstOrder);

    Arrays.fill(terms.scatter(), first, end, JITTER * (phases + passage + firstOrder));
    double[] scaled = form.scaledControls(curve, corrections, p);
    for (int i = first; i < end; i++) {
      double distance = form.frame().place(curve.x()[i - first]) - p[CRITICAL];
      double u = scaled[i - first];
      double side = Math.tanh(u);
      double mixed = 1 - side * side;
      terms.trend()[2][i] = STEP * side / 2;
      if (isOrder) {
        terms.trend()[3][i] = side * inactive > 0 ? STEP * side * side * power : 0;
      } else {
        terms.trend()[1][i] = FREE * power;
        terms.trend()[3][i] = STEP * side / 2 * power;
      }
      terms.position()[i] = distance / length + Math.copySign(APART, u);
      terms.leading()[i] = phases * side * side;
      terms.minorPosition()[i] = asinh(u);
      terms.minor()[0][i] = passage;
      terms.minor()[1][i] = growth * mixed;
    }
  }

  /** Each phase at the transition, on the largest lattice. */
  @Override
  List<Linearized.Target> targets(ScalingForm form, int index, double[] p) {
    return List.of(phase(index, -1, p), phase(index, 1, p));
  }

  private static Linearized.Target phase(int index, int side, double[] p) {
    double[] trend = {FREE, 0, STEP * side / 2, 0, 0};
    return new Linearized.Probe(
        index, trend, new double[] {Math.exp(p[AMPLITUDE])}, new double[] {side * APART});
  }

  /** The jump. */
  @Override
  Measured result(ScalingForm form, List<Measured> estimates) {
    List<Measured> phases =
        estimates.stream()
            .map(form.scaled()::restore)
            .map(z -> form.logarithmic() ? z.exp() : z)
            .toList();
    Measured jump = phases.get(1).minus(phases.get(0));
    return jump.times(Math.signum(jump.value()));
  }

  @Override
  List<double[]> starts(ScalingForm powerLaw, double[] found) {
    return List.of();
  }
}
