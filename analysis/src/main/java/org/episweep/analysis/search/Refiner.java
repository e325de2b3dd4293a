package org.episweep.analysis.search;

import java.util.Optional;
import org.episweep.analysis.estimate.Concise;
import org.episweep.analysis.scaling.results.Estimate;

/** Shrinks the error of a critical point that has been found. */
record Refiner(Ladder ladder, Ceiling ceiling, double precision) {
  /** Three sizes fit a correction to scaling, and a fourth tests the fit. */
  private static final int FEWEST_SIZES = 4;

  /** A last round aims this far below the precision, since errors have errors too. */
  private static final double AIM = 0.85;

  private static final double LEAST_GROWTH = 1.5;
  private static final double USUAL_GROWTH = 4;
  private static final double LAST_GROWTH = 6;

  /** Twice the size leaves about this share of the variance that is due to corrections. */
  private static final double CORRECTIONS_LEFT = 0.5;

  /** With a larger size, the statistical error aims at this share of the total. */
  private static final double NOISE_SHARE = 0.7;

  /** A grid that causes more than this share of the error is refined before anything else. */
  private static final double COARSE_SHARE = 0.2;

  Step next(Memo memo) {
    Estimate estimate = ladder.estimate();
    Rung top = ladder.top();
    if (top.coarseness() > Math.max(top.noise(), COARSE_SHARE * estimate.error())) {
      return more(ladder, 0, Memo.NONE.forecast(), "narrowing the grid");
    }
    // An error that is small by luck was not forecast, and so does not end the search.
    boolean precise = estimate.error() <= precision;
    if (precise && memo.forecast() <= precision && ladder.measured() >= FEWEST_SIZES) {
      return new Step.Done();
    }
    boolean tooFew = ladder.rungs().size() < FEWEST_SIZES;
    boolean limited =
        estimate.systematicError() > Math.max(estimate.statisticalError(), precision / 2);
    Ladder raised = ladder.raised();
    Optional<String> obstacle =
        ceiling.above(ladder.target(), top.grid().size(), top.grid().controls());
    if (obstacle.isEmpty()
        && (tooFew || limited || (!precise && raised.price() < premium() * ladder.price()))) {
      // Twice the size at least halves the systematic error; noise far below that is wasted work.
      double systematic = estimate.systematicError() / 2;
      double growth =
          growth(estimate.statisticalError() / (NOISE_SHARE * Math.max(precision, systematic)));
      double forecast = Math.hypot(estimate.statisticalError() / Math.sqrt(growth), systematic);
      return more(
          raised,
          growth,
          forecast,
          "adding " + ladder.target().size() + " = " + raised.top().grid().size());
    }
    if (obstacle.isPresent() && tooFew) {
      return new Step.Stuck(
          "a tested error needs %s sizes; start with smaller ones, or allow larger (%s)"
              .formatted(FEWEST_SIZES, obstacle.get()));
    }
    if (obstacle.isPresent() && isStalled(estimate)) {
      return new Step.Stuck(
          "the systematic error of %s needs larger sizes, but %s"
              .formatted(Concise.format(estimate.systematicError(), 0), obstacle.get()));
    }
    double growth = growth(estimate.error() / (AIM * precision));
    return more(
        ladder,
        growth,
        estimate.error() / Math.sqrt(growth),
        precise ? "confirming" : "adding realizations");
  }

  /**
   * How much more work twice the size is worth, for the same noise. The variance beyond that of the
   * largest curve alone is what the fit pays for not knowing the corrections.
   */
  private double premium() {
    double own = Math.min(1, Math.pow(ladder.top().noise() / ladder.estimate().error(), 2));
    return 1 / (own + CORRECTIONS_LEFT * (1 - own));
  }

  /** Realizations shrink part of the systematic error too, so they get a fair chance first. */
  private boolean isStalled(Estimate estimate) {
    return estimate.systematicError() > precision
        && estimate.statisticalError() < Math.max(precision / 2, estimate.systematicError() / 4);
  }

  /** The factor by which a round multiplies the work, on the way to dividing an error by this. */
  private static double growth(double excess) {
    double needed = excess * excess;
    return Math.max(LEAST_GROWTH, needed <= LAST_GROWTH ? needed : USUAL_GROWTH);
  }

  private Step more(Ladder next, double growth, double forecast, String purpose) {
    Estimate estimate = ladder.estimate();
    double reach = 3 * estimate.error();
    Memo memo = new Memo(estimate.value() - reach, estimate.value() + reach, forecast, 0);
    return new Step.More(next.work(growth * ladder.seconds()), memo, purpose);
  }
}
