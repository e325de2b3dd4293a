package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.statistics.process.Unknown.logSpread;
import static org.episweep.analysis.statistics.process.Unknown.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Form;
import org.episweep.analysis.statistics.process.Observations;
import org.episweep.analysis.statistics.process.Terms;
import org.episweep.analysis.statistics.process.Unknown;

/**
 * An {@link Ansatz} for the curves of one observable, with the parameters that every ansatz has.
 * {@link Ingredient} has their priors.
 *
 * @param logarithmic whether the fitted z is ln y; if not, it is y
 * @param least curves of smaller scales are given no weight
 */
record ScalingForm(
    Ansatz ansatz,
    FitUnits frame,
    boolean logarithmic,
    ObservableCurves.Role role,
    NormalizedCurves scaled,
    Assumptions given,
    double least)
    implements Form {

  // The parameters that all observables share. Exponents, widths and strengths are logarithms.
  static final int CRITICAL = 0;
  static final int INVERSE_NU = 1;
  static final int OMEGA = 2;

  /** For the ansatz to define. */
  static final int OWN = 3;

  // Each is followed by that of the second order.
  private static final int SHIFT = 4;
  private static final int STRETCH = 6;

  static final int SHARED = 8;

  // Those of each observable.
  static final int WIDTH = SHARED;
  static final int CENTRE = SHARED + 1;
  static final int AMPLITUDE = SHARED + 2;
  static final int LENGTH = SHARED + 3;
  static final int IRRELEVANT = SHARED + 4;

  // Only two phases have a use for these.
  static final int PASSAGE = SHARED + 5;
  static final int PEAK = SHARED + 6;

  private static final int EXCESS = SHARED + 7;
  private static final int BLEND = SHARED + 8;

  /** The prior width of the logarithm of 1/ν. */
  static final double GROWTH_WIDTH = 1;

  /** The prior width of a coefficient that is left to the data. */
  static final double FREE = 100;

  /** A scatter, relative to F, that keeps the covariance from becoming singular. */
  static final double JITTER = 1e-5;

  /** The logarithm of a number that is as good as infinite. */
  static final double HUGE = 40;

  /** Under power laws. */
  static ScalingForm of(
      FitUnits frame, ObservableCurves bundle, List<Binning> bins, Assumptions given) {
    NormalizedCurves scaled = NormalizedCurves.of(bins, bundle.logarithmic());
    return new ScalingForm(
        new PowerLaw(), frame, bundle.logarithmic(), bundle.role(), scaled, given, 0);
  }

  @Override
  public List<Unknown> unknowns() {
    List<Unknown> priors = new ArrayList<>(usualPriors());
    ansatz.priors().forEach(priors::set);
    return priors;
  }

  private List<Unknown> usualPriors() {
    Measured point = given.criticalPoint();
    Recipe recipe = given.recipe();
    double second = strength(Ingredient.SECOND_ORDER);

    return List.of(
        point == null
            ? shape(0, 1, 0.25)
            : shape(frame.place(point.value()), point.error() / frame.span(point.value()), 0.25),
        shape(Math.log(given.lengthPower()), GROWTH_WIDTH, 0.4)
            .unlessGiven(Math.log(given.inverseNu())),
        omegaPrior().unlessGiven(Math.log(given.omega())),
        shape(0, 0, 1), // OWN
        shape(0, strength(Ingredient.SHIFT), 1),
        shape(0, second * strength(Ingredient.SHIFT), 1),
        shape(0, strength(Ingredient.STRETCH), 1),
        shape(0, second * strength(Ingredient.STRETCH), 1),
        shape(-1, 2, 1), // WIDTH
        shape(0, strength(Ingredient.OFF_CENTRE), 1),
        recipe.prior(Ingredient.AMPLITUDE),
        recipe.prior(Ingredient.SMOOTHNESS),
        recipe.prior(Ingredient.IRRELEVANT_FIELD),
        shape(0, 0, 1), // PASSAGE
        shape(0, 0, 1), // PEAK
        given.errorsKnown() ? recipe.prior(Ingredient.EXCESS_NOISE) : NoisePrior.UNKNOWN_EXCESS,
        recipe
            .prior(Ingredient.SHARED_NOISE)
            .unlessGiven(given.errorsKnown() ? Double.NaN : -HUGE));
  }

  private Unknown omegaPrior() {
    Unknown ofLength = given.recipe().prior(Ingredient.OMEGA);
    return logSpread(Math.exp(ofLength.centre()) * given.lengthPower(), ofLength.width());
  }

  /** The same data under another ansatz. */
  ScalingForm under(Ansatz other) {
    return new ScalingForm(other, frame, logarithmic, role, scaled, given, least);
  }

  ScalingForm from(double scale) {
    return new ScalingForm(ansatz, frame, logarithmic, role, scaled, given, scale);
  }

  /** Without the data of larger scales. */
  ScalingForm upTo(double scale) {
    return new ScalingForm(ansatz, frame, logarithmic, role, scaled.upTo(scale), given, least);
  }

  List<Curve> curves() {
    return scaled.curves();
  }

  @Override
  public Observations data() {
    return scaled.data();
  }

  /** Whether the critical point is known beforehand. */
  boolean isPinned() {
    return given.criticalPoint() != null;
  }

  /** A start with these first parameters, and room for the misfit of a rough guess at them. */
  double[] lenient(double... first) {
    double[] p = unknowns().stream().mapToDouble(Unknown::centre).toArray();

    p[EXCESS] += 2;
    System.arraycopy(first, 0, p, 0, first.length);
    return p;
  }

  @Override
  public Terms terms(double[] p) {
    return terms(p, curves().toArray(Curve[]::new));
  }

  /** The terms at the points of any curves. */
  Terms terms(double[] p, Curve... at) {
    Terms terms = ansatz.blank(Arrays.stream(at).mapToInt(Curve::count).sum());
    NoisePrior.fill(terms, p[EXCESS], p[BLEND]);
    int first = 0;
    for (Curve curve : at) {
      ansatz.fill(this, terms, first, curve, p);
      if (curve.scale() < least) {
        Arrays.fill(terms.scatter(), first, first + curve.count(), FREE * Math.exp(p[AMPLITUDE]));
      }
      first += curve.count();
    }
    return terms;
  }

  /** The terms of a ln L + F(u) alone, for an ansatz that has a scaling function. */
  Terms leadingTerms(double[] p, Curve at) {
    double[] uncorrected = p.clone();
    Arrays.fill(uncorrected, SHIFT, SHARED, 0);
    Terms terms = terms(uncorrected, at);
    Arrays.stream(terms.minor()).forEach(row -> Arrays.fill(row, 0));
    Arrays.stream(terms.trend()).skip(2).forEach(row -> Arrays.fill(row, 0));
    return terms;
  }

  Corrections corrections(double scale, double[] p) {
    // The main corrections to a dimensionless curve only move and stretch it.
    double least = logarithmic ? strength(Ingredient.LEAST_STRENGTH) : 0;
    double smallest = given.length(frame.smallest());
    return new Corrections(
        1 / smallest,
        smallest / given.length(scale),
        Math.exp(p[OMEGA]) / given.lengthPower(),
        Math.hypot(least, Math.exp(p[IRRELEVANT])) / smallest);
  }

  double strength(Ingredient term) {
    return given.recipe().strength(term);
  }

  /** The u of each point of a curve, less that at which curves bend most. */
  double[] scaledControls(Curve curve, Corrections size, double[] p) {
    double decay = size.decay();
    double warp =
        Math.hypot(size.lattice(), strength(Ingredient.WARP_GAIN) * size.strength()) * decay;
    double stretch =
        stretch(curve.scale(), p) * Math.exp(warp * (p[STRETCH] + decay * p[STRETCH + 1]));
    double shift = warp * (p[SHIFT] + decay * p[SHIFT + 1]) - p[CENTRE];
    double[] u = new double[curve.count()];
    Arrays.setAll(u, i -> (frame.place(curve.x()[i]) - p[CRITICAL]) * stretch + shift);
    return u;
  }

  /** The u of a point that is the whole grid's width from the transition. */
  double stretch(double scale, double[] p) {
    double logScale =
        ansatz.logScale(frame, scale, p) - ansatz.logScale(frame, frame.middleScale(), p);
    return Math.exp(Math.exp(p[INVERSE_NU]) * logScale - p[WIDTH]);
  }

  /** Rises with the control, fastest where a curve bends most. */
  double progress(double scale, double control, double[] p) {
    return asinh((frame.place(control) - p[CRITICAL]) * stretch(scale, p) - p[CENTRE]);
  }

  static double asinh(double u) {
    return Math.copySign(Math.log(Math.abs(u) + Math.sqrt(1 + u * u)), u);
  }
}
