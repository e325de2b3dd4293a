package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.ScalingForm.IRRELEVANT;
import static org.episweep.analysis.scaling.fit.ScalingForm.OMEGA;
import static org.episweep.analysis.scaling.fit.ScalingForm.SHARED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Goodness;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Fit;
import org.episweep.analysis.statistics.process.Linearized;
import org.episweep.analysis.statistics.process.Linearized.Solution;
import org.episweep.analysis.statistics.process.Linearized.Target;
import org.episweep.analysis.statistics.process.Mixture;
import org.episweep.analysis.statistics.process.Mode;
import org.episweep.analysis.statistics.process.Regression;

/**
 * The fit of one {@link Ansatz} to all scales and points of some observables. Its results are the
 * critical point, the power with which curves steepen, and one for each observable. Under power
 * laws that is its power a or, if it is dimensionless, its limit at the critical point.
 */
public final class ScalingFit {
  public static final int POINT = 0;
  public static final int GROWTH = 1;

  /** The index of the first observable's result. */
  public static final int FIRST_OWN = 2;

  private static final int MOST_CUTS = 6;

  private final Optimum optimum;
  private final List<ScalingForm> forms;
  private final Mode mode;
  private final Linearized linearized;
  private final Mixture mixture;
  private final List<Target> targets;
  private final List<Measured> results;
  private final List<Cut> cuts = new ArrayList<>();
  private final double omega;
  private boolean drifts;

  /** The results without the scales below some least one. */
  public record Cut(double least, List<Measured> results) {}

  /** Fits power laws; empty if the numbers are too extreme to compute with. */
  public static Optional<ScalingFit> of(List<ObservableCurves> bundles, Assumptions given) {
    return at(new OptimumSearch(bundles, given).powerLaws());
  }

  static Optional<ScalingFit> at(Optimum optimum) {
    return at(optimum, true);
  }

  private static Optional<ScalingFit> at(Optimum optimum, boolean withCuts) {
    return Optional.of(optimum)
        .filter(Optimum::isComputed)
        .map(found -> new ScalingFit(found, withCuts))
        .filter(fit -> fit.results.stream().allMatch(Measured::isFinite));
  }

  /** The same ansatz, fitted anew without the larger scales. */
  Optional<ScalingFit> upTo(double scale) {
    return at(OptimumSearch.upTo(scale, optimum), false);
  }

  private ScalingFit(Optimum optimum, boolean withCuts) {
    this.optimum = optimum;
    forms = optimum.forms();
    mode = optimum.mode();
    linearized = new Linearized(mode);
    targets = optimum.targets();
    mixture =
        optimum.given().recipe().has(Ingredient.AVERAGING)
            ? linearized.averaged(OMEGA, IRRELEVANT, Ingredient.AVERAGING.value(), targets)
            : new Mixture(List.of(linearized.solve(mode.fit(), targets)));
    omega = Math.exp(mixture.mean(OMEGA));
    List<Measured> estimates = mixture.estimates();
    if (withCuts) {
      cutSmallScales(linearized.solveForPart(mode.fit(), targets), estimates);
    }

    if (kind() == TransitionKind.DISCONTINUOUS
        && !forms.get(0).isPinned()
        && optimum.given().recipe().has(Ingredient.STUCK_RUNS)) {
      allowForStuckRuns(estimates);
    }
    results = inUsersUnits(estimates);
  }

  /**
   * Next to a jump a run can stay in the wrong phase, with a small error. So the transition may lie
   * anywhere within a step of the grid, to either side.
   */
  private void allowForStuckRuns(List<Measured> estimates) {
    FitUnits frame = forms.get(0).frame();
    List<Curve> curves = forms.get(0).curves();
    Measured place = estimates.get(POINT);
    Curve around = curves.get(curves.size() - 1).nearest(frame.control(place.value()), 2);
    double step = frame.place(around.high()) - frame.place(around.low());
    estimates.set(POINT, place.widened(step / Math.sqrt(3)));
  }

  /** If the form holds, the variance of a cut's distance from the whole is the variance it adds. */
  private void cutSmallScales(Solution whole, List<Measured> estimates) {
    List<Curve> curves = forms.get(0).curves();

    int stride = (curves.size() - 3) / MOST_CUTS + 1;
    for (int first = stride; first + 2 <= curves.size(); first += stride) {
      double least = curves.get(first).scale();
      List<ScalingForm> larger = forms.stream().map(form -> form.from(least)).toList();
      Solution cut =
          linearized.solveForPart(
              new Regression(larger, SHARED).at(mode.fit().parameters()), targets);
      if (Double.isFinite(cut.cost())) {
        cuts.add(new Cut(least, inUsersUnits(new Mixture(List.of(cut)).estimates())));
        for (int t = 0; t < estimates.size(); t++) {
          double move = Math.abs(cut.values()[t] - whole.values()[t]);
          double added = cut.covariance()[t][t] - whole.covariance()[t][t];
          drifts |=
              move > estimates.get(t).error()
                  && move > Significance.CLEAR * Math.sqrt(Math.abs(added));
        }
      }
    }
  }

  private List<Measured> inUsersUnits(List<Measured> estimates) {
    FitUnits frame = forms.get(0).frame();
    Measured place = estimates.get(POINT);
    List<Measured> converted = new ArrayList<>();
    double control = frame.control(place.value());
    converted.add(place.through(control, frame.span(control)));
    converted.add(estimates.get(GROWTH).exp());
    int each = (estimates.size() - FIRST_OWN) / forms.size();
    for (int f = 0; f < forms.size() && each > 0; f++) {
      int first = FIRST_OWN + f * each;
      converted.add(optimum.ansatz().result(forms.get(f), estimates.subList(first, first + each)));
    }
    return converted;
  }

  /** The kind of transition that its ansatz stands for. */
  public TransitionKind kind() {
    return optimum.ansatz().kind();
  }

  public List<Measured> results() {
    return results;
  }

  /**
   * What the noise at one scale adds to the variance of the critical point. The fit's weights are
   * the best there are, so to first order 1% more data there takes 1% of this off the whole.
   */
  public double varianceFrom(double scale) {
    Measured part = Measured.exact(0);
    for (int f = 0; f < forms.size(); f++) {
      double[] weights = mixture.weights(POINT, f);
      int first = 0;
      for (Curve curve : forms.get(f).curves()) {
        if (curve.scale() != scale) {
          Arrays.fill(weights, first, first + curve.count(), 0);
        }
        first += curve.count();
      }
      part = part.plus(Measured.sum(weights, forms.get(f).data().values()));
    }
    return Math.pow(part.statistical() * forms.get(0).frame().span(results.get(POINT).value()), 2);
  }

  /** Those of one observable as they were fitted: binned, if they had many points. */
  public List<Curve> curves(int observable) {
    return forms.get(observable).curves();
  }

  /** Whether its scale is the number of nodes of a network. */
  public boolean countsNodes() {
    return optimum.given().countsNodes();
  }

  /** Whether the data, more than the prior, have set 1/ν. */
  public boolean resolvesGrowth() {
    Measured growth = results.get(GROWTH);
    return growth.error() / growth.value() < ScalingForm.GROWTH_WIDTH / 2;
  }

  /** The mean correction exponent. */
  public double omega() {
    return omega;
  }

  public List<Cut> cuts() {
    return cuts;
  }

  /**
   * Whether small scales pull on a result more than the form allows, or corrections hardly decay.
   */
  public boolean drifts() {
    return drifts || optimum.hasLastingCorrections();
  }

  public Goodness goodness(int observable) {
    return mode.goodness(observable);
  }

  /** The fitted noise of an observable, relative to its errors. */
  public double noise(int observable) {
    return NoisePrior.factor(mode.fit().likelihood(observable).terms());
  }

  /** What the fit says of one observable at any scale and control. */
  public FittedSurface surface(int observable) {
    Fit fit = mode.fit();
    return new FittedSurface(
        forms.get(observable), fit.likelihood(observable), fit.parameters(observable));
  }

  Optimum optimum() {
    return optimum;
  }
}
