package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.statistics.process.Unknown.logSpread;
import static org.episweep.analysis.statistics.process.Unknown.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Form;
import org.episweep.analysis.statistics.process.Linearized;
import org.episweep.analysis.statistics.process.Observations;
import org.episweep.analysis.statistics.process.Terms;
import org.episweep.analysis.statistics.process.Unknown;

/**
 * The scaling form for one observable. docs/methods.md explains each term and lists the priors.
 *
 * <pre>z = a ln L + F(u) + L^(−ω) G(u) + (x − x_c) H(u) + remainder,  u = (x − x_c) L^(1/ν)</pre>
 *
 * @param logarithmic whether z is ln y; if not, it is y, and a is zero
 * @param least curves of smaller scales are given no weight
 */
record ScalingForm(
    Frame frame, boolean logarithmic, Scaled scaled, List<Unknown> unknowns, double least)
    implements Form {
  // The parameters that all observables share. Exponents, widths and strengths are logarithms.
  static final int CRITICAL = 0;
  static final int INVERSE_NU = 1;
  static final int OMEGA = 2;
  static final int CUTOFF = 3;
  private static final int SHIFT = 4;
  private static final int SLOW_SHIFT = 5;
  private static final int STRETCH = 6;
  private static final int SLOW_STRETCH = 7;
  private static final int BEND = 8;
  static final int SHARED = 9;

  // Those of each observable.
  static final int WIDTH = SHARED;
  private static final int CENTRE = SHARED + 1;
  private static final int AMPLITUDE = SHARED + 2;
  static final int LENGTH = SHARED + 3;
  static final int IRRELEVANT = SHARED + 4;
  private static final int ANALYTIC = SHARED + 5;
  static final int REMAINDER = SHARED + 6;
  private static final int WINDOW = SHARED + 7;
  private static final int EXCESS = SHARED + 8;
  private static final int BLEND = SHARED + 9;

  static final Unknown GROWTH_PRIOR = shape(0, 1, 0.4);

  /** The prior width of a coefficient that is left to the data. */
  static final double FREE = 100;

  /** A scatter, relative to F, that keeps the covariance from becoming singular. */
  static final double JITTER = 1e-5;

  /** The logarithm of a number that is as good as infinite. */
  private static final double HUGE = 40;

  private static final int TRENDS = 5;
  private static final int MINORS = 4;

  static ScalingForm of(Frame frame, boolean logarithmic, List<Binning> bins, Assumptions given) {
    return new ScalingForm(
        frame, logarithmic, Scaled.of(bins, logarithmic), priors(frame, given), 0);
  }

  private static List<Unknown> priors(Frame frame, Assumptions given) {
    Measured point = given.criticalPoint();
    return List.of(
        point == null
            ? shape(0, 1, 0.25)
            : shape(frame.place(point.value()), point.error() / frame.span(), 0.25),
        GROWTH_PRIOR.unlessGiven(Math.log(given.inverseNu())),
        logSpread(0.9, 0.35).unlessGiven(Math.log(given.omega())),
        shape(HUGE, 0, 1), // CUTOFF
        shape(0, 0.7, 1), // SHIFT
        shape(0, 0.3, 1), // SLOW_SHIFT
        shape(0, 0.25, 1), // STRETCH
        shape(0, 0.17, 1), // SLOW_STRETCH
        shape(0, 0.3, 1), // BEND
        shape(-1, 2, 1), // WIDTH
        shape(0, 0.7, 1), // CENTRE
        logSpread(1.5, 1.2), // AMPLITUDE
        logSpread(2.2, 0.6), // LENGTH
        logSpread(0.1, 1.3), // IRRELEVANT
        logSpread(0.2, 1.2), // ANALYTIC
        logSpread(0.025, 1.3), // REMAINDER
        logSpread(20, 1.5), // WINDOW
        given.errorsKnown() ? NoisePrior.EXCESS : NoisePrior.UNKNOWN_EXCESS,
        given.errorsKnown() ? NoisePrior.BLEND : NoisePrior.BLEND.unlessGiven(-HUGE));
  }

  /** The same data under a rival to the transition. */
  ScalingForm under(Hypothesis rival) {
    List<Unknown> priors = new ArrayList<>(unknowns);
    switch (rival) {
      case SMOOTH_LIMIT -> priors.set(INVERSE_NU, shape(-HUGE, 0, 1));
      case CROSSOVER -> priors.set(CUTOFF, shape(0, 1, 1));
    }
    return new ScalingForm(frame, logarithmic, scaled, priors, least);
  }

  ScalingForm from(double scale) {
    return new ScalingForm(frame, logarithmic, scaled, unknowns, scale);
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
    return unknowns.get(CRITICAL).width() < 1;
  }

  /** A start with these first parameters, and room for the misfit of a rough guess at them. */
  double[] lenient(double... first) {
    double[] p = unknowns.stream().mapToDouble(Unknown::centre).toArray();
    p[IRRELEVANT] += 1;
    p[REMAINDER] = Math.log(0.1 * frame.smallest());
    p[EXCESS] += 2;
    System.arraycopy(first, 0, p, 0, first.length);
    return p;
  }

  /** The power a, or for a dimensionless observable F(0). */
  Linearized.Probe result(int index, double[] p) {
    double[] trend = new double[TRENDS];
    trend[logarithmic ? 1 : 0] = FREE;
    double[] leading = {logarithmic ? 0 : Math.exp(p[AMPLITUDE])};
    return new Linearized.Probe(index, trend, leading, new double[1]);
  }

  @Override
  public Terms terms(double[] p) {
    return terms(p, curves().toArray(Curve[]::new));
  }

  /** The terms at the points of any curves. */
  Terms terms(double[] p, Curve... at) {
    Terms terms = Terms.blank(Arrays.stream(at).mapToInt(Curve::count).sum(), TRENDS, MINORS);
    NoisePrior.fill(terms, p[EXCESS], p[BLEND]);
    int first = 0;
    for (Curve curve : at) {
      fill(terms, first, curve, p);
      first += curve.count();
    }
    return terms;
  }

  /** The terms of a ln L + F(u) alone. */
  Terms leadingTerms(double[] p, Curve at) {
    double[] uncorrected = p.clone();
    Arrays.fill(uncorrected, SHIFT, SHARED, 0);
    Terms terms = terms(uncorrected, at);
    Arrays.stream(terms.minor()).forEach(row -> Arrays.fill(row, 0));
    Arrays.stream(terms.trend()).skip(2).forEach(row -> Arrays.fill(row, 0));
    return terms;
  }

  private Corrections corrections(double scale, double[] p) {
    return new Corrections(
        1 / frame.smallest(),
        frame.smallest() / scale,
        Math.exp(p[OMEGA]),
        Math.exp(p[IRRELEVANT]),
        logarithmic ? Corrections.LEAST_IN_LOGARITHM : Corrections.LEAST_IN_RATIO,
        Math.exp(p[REMAINDER]));
  }

  private void fill(Terms terms, int first, Curve curve, double[] p) {
    Corrections corrections = corrections(curve.scale(), p);
    double lattice = corrections.lattice();
    double firstOrder = corrections.first();
    double secondOrder = corrections.second();
    double decay = corrections.decay();
    double amplitude = Math.exp(p[AMPLITUDE]);
    int end = first + curve.count();
    Arrays.fill(terms.trend()[0], first, end, FREE);
    Arrays.fill(terms.trend()[1], first, end, logarithmic ? FREE * logScale(curve.scale(), p) : 0);
    Arrays.fill(terms.trend()[2], first, end, Corrections.MEAN * firstOrder * decay);
    Arrays.fill(terms.trend()[3], first, end, Corrections.MEAN * secondOrder * decay * decay);
    Arrays.fill(terms.trend()[4], first, end, Corrections.MEAN * corrections.slow());
    Arrays.fill(terms.leading(), first, end, amplitude);
    Arrays.fill(terms.minor()[3], first, end, corrections.slow());
    Arrays.fill(terms.own(), first, end, corrections.own());
    double stretch =
        stretch(curve.scale(), p) * Math.exp(corrections.warp(p[STRETCH], p[SLOW_STRETCH]));
    double shift = corrections.warp(p[SHIFT], p[SLOW_SHIFT]) - p[CENTRE];
    double microscopic = lattice * stretch(frame.smallest(), p);
    double origin = asinh(-p[CENTRE]);
    double length = Math.exp(p[LENGTH]);
    double analytic = Math.exp(p[ANALYTIC]);
    double window = Math.exp(p[WINDOW]);
    for (int i = first; i < end; i++) {
      double distance = frame.place(curve.x()[i - first]) - p[CRITICAL];
      double t = distance * microscopic;
      t /= Math.sqrt(1 + t * t);
      double u = distance * stretch * Math.exp(p[BEND] * t) + shift;
      double here = corrections.decay(t / lattice);
      terms.minorPosition()[i] = asinh(u) - origin;
      terms.position()[i] = terms.minorPosition()[i] / length;
      terms.minor()[0][i] = firstOrder * here;
      terms.minor()[1][i] = secondOrder * here * here;
      terms.minor()[2][i] = analytic * t;
      double square = u * u / (window * window);
      double far = square * square * square;
      double largest =
          amplitude + terms.minor()[0][i] + terms.minor()[1][i] + analytic * Math.abs(t);
      terms.scatter()[i] =
          JITTER * largest + amplitude * (curve.scale() < least ? FREE : far / (1 + far));
    }
  }

  /** That of the scale, or of the crossover's correlation length if that is smaller. */
  private double logScale(double scale, double[] p) {
    return -Math.log(frame.middleScale() / scale + Math.exp(-p[CUTOFF]));
  }

  /** The u of a point that is the whole grid's width from the transition. */
  double stretch(double scale, double[] p) {
    double logScale = logScale(scale, p) - logScale(frame.middleScale(), p);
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
