package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.ScalingForm.AMPLITUDE;
import static org.episweep.analysis.scaling.fit.ScalingForm.CENTRE;
import static org.episweep.analysis.scaling.fit.ScalingForm.CRITICAL;
import static org.episweep.analysis.scaling.fit.ScalingForm.FREE;
import static org.episweep.analysis.scaling.fit.ScalingForm.JITTER;
import static org.episweep.analysis.scaling.fit.ScalingForm.LENGTH;
import static org.episweep.analysis.scaling.fit.ScalingForm.asinh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Linearized;
import org.episweep.analysis.statistics.process.Terms;
import org.episweep.analysis.statistics.process.Unknown;

/**
 * Scaling at a critical point. docs/methods/ingredients.md explains each term.
 *
 * <pre>z = a ln L + F(u) + L^(−ω) G₁(u) + L^(−2ω) G₂(u) ,  u = (x − x_c) L^(1/ν)</pre>
 *
 * <p>Other forms with a scaling function differ from it in what stands for L, or in a factor of F.
 */
class PowerLaw extends Ansatz {
  private static final int ORDERS = 2;

  /** The constant, the power, and the mean of each order of the corrections. */
  private static final int TRENDS = 2 + ORDERS;

  @Override
  public TransitionKind kind() {
    return TransitionKind.CONTINUOUS;
  }

  @Override
  Map<Integer, Unknown> priors() {
    return Map.of();
  }

  /** The factor of F and its corrections at a scale. */
  double gain(ScalingForm form, double scale, double[] p) {
    return 1;
  }

  /** What the power a multiplies. */
  double rise(ScalingForm form, double scale, double[] p) {
    return logScale(form.frame(), scale, p);
  }

  @Override
  Terms blank(int count) {
    return Terms.blank(count, TRENDS, ORDERS);
  }

  @Override
  void fill(ScalingForm form, Terms terms, int first, Curve curve, double[] p) {
    double scale = curve.scale();
    FitUnits frame = form.frame();
    Corrections corrections = form.corrections(scale, p);
    double gain = gain(form, scale, p);
    double amplitude = gain * Math.exp(p[AMPLITUDE]);
    double firstOrder = gain * corrections.strength();
    double secondOrder = firstOrder * form.strength(Ingredient.SECOND_ORDER);
    double mean = form.strength(Ingredient.MEAN_CORRECTION);
    double decay = corrections.decay();
    int end = first + curve.count();
    Arrays.fill(terms.trend()[0], first, end, form.logarithmic() ? FREE : FREE * gain);
    Arrays.fill(terms.trend()[1], first, end, form.logarithmic() ? FREE * rise(form, scale, p) : 0);
    Arrays.fill(terms.trend()[2], first, end, mean * firstOrder * decay);
    Arrays.fill(terms.trend()[3], first, end, mean * secondOrder * decay * decay);
    Arrays.fill(terms.leading(), first, end, amplitude);

    double[] u = form.scaledControls(curve, corrections, p);
    double onSmallest = form.stretch(frame.smallest(), p) * form.strength(Ingredient.OFF_CRITICAL);
    double origin = asinh(-p[CENTRE]);
    double length = Math.exp(p[LENGTH]);
    for (int i = first; i < end; i++) {
      double away = (frame.place(curve.x()[i - first]) - p[CRITICAL]) * onSmallest;
      // No correlation length is shorter than the lattice spacing.
      double t = away * corrections.lattice();
      double here = corrections.decay(away / Math.sqrt(1 + t * t));
      terms.minorPosition()[i] = asinh(u[i - first]) - origin;
      terms.position()[i] = terms.minorPosition()[i] / length;
      terms.minor()[0][i] = firstOrder * here;
      terms.minor()[1][i] = secondOrder * here * here;
      terms.scatter()[i] = JITTER * (amplitude + terms.minor()[0][i] + terms.minor()[1][i]);
    }
  }

  /** The power a, or for a dimensionless observable F(0). */
  @Override
  List<Linearized.Target> targets(ScalingForm form, int index, double[] p) {
    double[] trend = new double[TRENDS];
    trend[form.logarithmic() ? 1 : 0] = FREE;
    double[] leading = {form.logarithmic() ? 0 : Math.exp(p[AMPLITUDE])};
    return List.of(new Linearized.Probe(index, trend, leading, new double[1]));
  }

  @Override
  Measured result(ScalingForm form, List<Measured> estimates) {
    return form.logarithmic() ? estimates.get(0) : form.scaled().restore(estimates.get(0));
  }

  @Override
  List<double[]> starts(ScalingForm powerLaw, double[] found) {
    return List.of();
  }
}
