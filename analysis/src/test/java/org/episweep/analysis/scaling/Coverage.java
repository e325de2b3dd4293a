package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.analysis.scaling.results.FamilySummary;

/** The estimates of one quantity from many seeds, against the truth. */
record Coverage(List<Estimate> estimates, double truth) {
  /** A figure may miss its bound by so many of its own errors: by chance once in 4,000. */
  private static final double CHANCE = 3.5;

  static Map<String, Coverage> of(
      long firstSeed, int seeds, Map<String, Double> truth, LongFunction<FamilyResult> analysis) {
    List<FamilySummary> summaries =
        LongStream.range(firstSeed, firstSeed + seeds)
            .parallel()
            .mapToObj(analysis)
            .map(FamilyResult::summary)
            .toList();
    Map<String, Coverage> all = new TreeMap<>();
    truth.forEach(
        (quantity, expected) ->
            all.put(
                quantity,
                new Coverage(
                    summaries.stream().map(s -> s.estimate(quantity)).toList(), expected)));
    return all;
  }

  /** The share within so many errors. A seed that gives no value counts as a miss. */
  double within(double errors) {
    return mean(e -> Math.abs(e.value() - truth) <= errors * e.error() ? 1 : 0);
  }

  /** Those that have a value, which must be at least this share. */
  Coverage answered(double leastShare) {
    List<Estimate> answers = estimates.stream().filter(e -> !Double.isNaN(e.value())).toList();
    assertThat((double) answers.size() / estimates.size()).isGreaterThanOrEqualTo(leastShare);
    return new Coverage(answers, truth);
  }

  double medianError() {
    return estimates.stream().mapToDouble(Estimate::error).sorted().toArray()[estimates.size() / 2];
  }

  private double mean(ToDoubleFunction<Estimate> of) {
    return estimates.stream().mapToDouble(of).average().orElseThrow();
  }

  private double rootMeanSquare(ToDoubleFunction<Estimate> of) {
    return Math.sqrt(mean(e -> Math.pow(of.applyAsDouble(e), 2)));
  }

  private double bias() {
    return mean(Estimate::value) - truth;
  }

  private double scatter() {
    double mean = mean(Estimate::value);
    return rootMeanSquare(e -> e.value() - mean)
        * Math.sqrt(estimates.size() / (estimates.size() - 1.0));
  }

  /**
   * Holds each part of the error to what it claims. The share within one error has no right value
   * for one kind of data, since its bias is the same for every seed: it is near 100% if the bias
   * happens to be small, and low if it is large.
   *
   * <p>The scatter between seeds is at least the statistical error, so that cannot be padded. It is
   * at most the whole error, since noise also moves the corrections that a fit finds. The bias is
   * within two systematic errors.
   */
  void expectErrorsToHold(String label) {
    expectErrorsToHold(label, 1);
  }

  /** The same where the data's own errors are known to be too small by a factor. */
  void expectErrorsToHold(String label, double understated) {
    double ofScatter = CHANCE / Math.sqrt(2.0 * (estimates.size() - 1));
    assertThat(scatter())
        .as("the scatter of %s", label)
        .isBetween(
            (1 - ofScatter) * rootMeanSquare(Estimate::statisticalError),
            (1 + ofScatter) * understated * rootMeanSquare(Estimate::error));
    assertThat(Math.abs(bias()))
        .as("the bias of %s", label)
        .isLessThan(
            2 * rootMeanSquare(Estimate::systematicError)
                + CHANCE * scatter() / Math.sqrt(estimates.size()));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.0f%% (%.0f%%) ±%.2g; scatter %.2f statistical errors, bias %+.1f systematic ones",
        100 * within(1),
        100 * within(2),
        medianError(),
        scatter() / rootMeanSquare(Estimate::statisticalError),
        bias() / rootMeanSquare(Estimate::systematicError));
  }
}
