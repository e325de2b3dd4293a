package org.episweep.analysis.scaling.laws;

import java.util.List;

/**
 * Something that the user should be told, not yet in words.
 *
 * @param facts names, numbers, kinds of transition, lists of these, or an {@link Axis}
 */
public record Remark(Kind kind, List<Object> facts) {
  /** What is to be said. The wording of each shows which facts it takes. */
  public enum Kind {
    NO_ROWS,
    UNUSABLE_ROWS,
    NO_SIZE,
    NO_VALUES,
    NO_ERRORS,
    ZERO,
    ONE_CURVE,
    SHORT_RUN,
    FIT_FAILED,
    NEEDS,
    NO_TRANSITION,
    TOO_NOISY,
    TOO_COARSE,
    BELOW_GRID,
    ABOVE_GRID,
    LEADS_BELOW_GRID,
    LEADS_ABOVE_GRID,
    CROSSOVER,
    SEVERAL,
    FEW_VALUES,
    SLOPES_UNRESOLVED,
    NO_EXPONENTS,
    NO_DYNAMIC_EXPONENT,
    NEEDS_LENGTHS,
    TWO_SCALES(true),
    UNTESTED(true),
    NOT_PREDICTED(true),
    DRIFTS(true),
    FAR_FROM_SCALING(true),
    MISFIT(true),
    KINDS_FIT(true),
    DOES_NOT_VANISH(true),
    BREAKS_DISORDER_BOUND(true),
    DISORDER_BOUND_UNTESTED(true),
    NO_KNOWN_CLASS(true),
    NEW_CLASS,
    STARTS_DISAGREE(true),
    GRID_ENDS(true),
    GRIFFITHS,
    SCATTERS,
    NOISE_ESTIMATED,
    GIVEN,
    ASSUMES,
    AT_LOW_EDGE(true),
    AT_HIGH_EDGE(true),
    COARSE_FOR,
    THINNED,
    BINNED,
    SATURATED,
    MAY_BE_LOGARITHM(true),
    LARGEST_ONLY,
    TAKEN_AS_CRITICAL,
    FEW_TIMES,
    NOT_POSITIVE,
    ROUGHNESS,
    SETTLES_EARLIER,
    FINITE_SIZE,
    FEW_SURVIVE,
    PAIR_APART,
    PAIR_DOES_NOT_CROSS,
    PAIR_CROSSES_OFTEN,
    PAIR_BRACKETED,
    UNCORRECTED,
    FEW_SETTLED,
    UNSETTLED,
    CRAMPED,
    NOT_A_POWER(true),
    EMPTY_RELATION,
    UNCERTAIN_DIVISOR,
    SUM_RULE_BROKEN(true),
    NO_REFERENCE,
    NO_OUTGROWTH,
    AT_TIME,
    SHORT_LINE,
    BRACKET_PROVEN,
    BRACKET_UNTESTED(true),
    BRACKET_UNCLEAR(true),
    BRACKET_REFUTED(true),
    LINE_EXTRAPOLATED(true),
    REFERENCE_UNSETTLED(true),
    IN_NODES,
    FEW_NETWORKS(true),
    SMALL_CLUSTERS,
    ONE_NETWORK,
    THRESHOLD_VANISHES,
    THRESHOLD_MAY_VANISH(true),
    PEAK_BELOW_GRID,
    PEAK_ABOVE_GRID,
    PEAK_UNRESOLVED,
    SECOND_PEAK(true),
    CAVEAT(true);

    private final boolean doubt;

    Kind() {
      this(false);
    }

    Kind(boolean doubt) {
      this.doubt = doubt;
    }

    /** Whether an estimate of which this is said has not settled. */
    public boolean isDoubt() {
      return doubt;
    }

    /** Whether it is about the model or its networks, so that no further run would lift it. */
    boolean isLasting() {
      return this == CAVEAT || this == FEW_NETWORKS || this == THRESHOLD_MAY_VANISH;
    }

    public Remark of(Object... facts) {
      return new Remark(this, List.of(facts));
    }

    Unavailable failure(Object... facts) {
      return new Unavailable(of(facts));
    }
  }
}
