package org.episweep.analysis.scaling.fit;

/**
 * The terms, priors and special rules of the scaling fit, each with its value and its reason.
 * {@code benchmarks/run ablation} measures the analysis without each in turn, and
 * docs/methods/ingredients.md has the result. L₀ is the smallest size.
 */
public enum Ingredient {
  /** The strength s of the corrections, as the data show it. Small sizes bias every estimate. */
  IRRELEVANT_FIELD(Sort.TERM, 0.15, 1.5),

  /** That allowed for in a logarithm even if they show none, since it passes for another power. */
  LEAST_STRENGTH(Sort.TERM, 0.3),

  /**
   * The terms in L^(−2ω). Without them, strong corrections are extrapolated with too small errors.
   */
  SECOND_ORDER(Sort.TERM, 1),

  /** A constant beside the function of each order. It is the part that can pass for a power. */
  MEAN_CORRECTION(Sort.TERM, 1.5),

  /** Away from x_c, the correlation length replaces L in the corrections. Wide grids need that. */
  OFF_CRITICAL(Sort.TERM, 1),

  /** Curves of small sizes are displaced along the control, so their crossings drift. */
  SHIFT(Sort.TERM, 0.7),

  /** Small curves are also too steep or too flat, which would otherwise go into 1/ν. */
  STRETCH(Sort.TERM, 0.25),

  /**
   * Shift and stretch grow with s by this factor. If not, strong corrections pass for another 1/ν.
   */
  WARP_GAIN(Sort.TERM, 4),

  /** A curve may bend most to one side of the transition, as a susceptibility does. */
  OFF_CENTRE(Sort.TERM, 1),

  /** Noise beyond the stated errors, relative to them. Autocorrelation often hides some. */
  EXCESS_NOISE(Sort.TERM, 0.25, 1),

  /** The odds of a noise that a size's points share, as after reweighting one run. */
  SHARED_NOISE(Sort.TERM, 0.25, 2),

  /**
   * ω, which few data fix. Known values run from 0.6 to 2, and the second order takes the higher.
   */
  OMEGA(Sort.PRIOR, 0.8, 0.4),

  /** The change of the scaling function, in units of the observable's own magnitude. */
  AMPLITUDE(Sort.PRIOR, 1, 1),

  /** The distance over which it bends. A free one lets the function follow the noise. */
  SMOOTHNESS(Sort.PRIOR, 2, 0.5),

  /** The 1/ν of a jump, over the dimension. Small lattices fall short of 1. */
  JUMP_WINDOW(Sort.PRIOR, 1, 0.3),

  /** The steps of the grid over ω and s. Their best values alone give errors that are too small. */
  AVERAGING(Sort.RULE, 1.2),
  /** A second form of jump, for lattices that are too small to keep two phases apart. */
  ROUNDED_JUMP(Sort.RULE),
  /** Exponents must suit the dimension. Otherwise a jump can imitate many critical points. */
  EXPONENT_BOUNDS(Sort.RULE),
  /**
   * Before any data, a jump is this much the less likely, since its two phases can imitate much.
   */
  RARER_JUMP(Sort.RULE, 4),

  /**
   * Corrections with a smaller ω, such as logarithms, outlast any range of sizes. No result is then
   * settled and no jump is named, or precise data of the four-state Potts model would pass for one.
   */
  LOGARITHMS(Sort.RULE, 0.4),

  /** Next to a jump runs stick in the wrong phase, so its error includes the step of the grid. */
  STUCK_RUNS(Sort.RULE),

  /** A transition is given up at these odds for curves that stop steepening, which imitate one. */
  CROSSOVER(Sort.RULE, 4),

  /** Corrections on a network are this many times those on a lattice with paths as long. */
  NETWORK_CORRECTIONS(Sort.RULE, 3),

  /** Points within this share of a table's rise from its ends are cut, or they rule the fit. */
  PLATEAUS(Sort.RULE, 0.02),
  /** A table's control that spans this factor in even ratios is fitted in its logarithm. */
  LOGARITHMIC_CONTROL(Sort.RULE, 10),

  /** Missing errors follow the scatter of so many neighbours, as it peaks at the transition. */
  LOCAL_SCATTER(Sort.RULE, 4);

  /** What it means to do without one. */
  enum Sort {
    /** Its value becomes zero. */
    TERM,
    /** It becomes three times as wide. */
    PRIOR,
    /** It is not applied. */
    RULE
  }

  private final Sort sort;
  private final double value;
  private final double logWidth;

  Ingredient(Sort sort) {
    this(sort, Double.NaN);
  }

  Ingredient(Sort sort, double value) {
    this(sort, value, 0);
  }

  /** One that is fitted, with a log-normal prior of this median. */
  Ingredient(Sort sort, double value, double logWidth) {
    this.sort = sort;
    this.value = value;
    this.logWidth = logWidth;
  }

  Sort sort() {
    return sort;
  }

  public double value() {
    return value;
  }

  double logWidth() {
    return logWidth;
  }
}
