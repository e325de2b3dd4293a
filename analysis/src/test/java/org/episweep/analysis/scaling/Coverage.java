package org.episweep.analysis.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.analysis.scaling.results.FamilySummary;

/**
 * How often, over many seeds, an estimate lies within its quoted error of the truth. A seed that
 * gives no value counts as a miss.
 */
record Coverage(double withinOne, double withinTwo, double medianError) {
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
                of(summaries.stream().map(s -> s.estimate(quantity)).toList(), expected)));
    return all;
  }

  static Coverage of(List<Estimate> estimates, double truth) {
    double[] distances =
        estimates.stream().mapToDouble(e -> Math.abs(e.value() - truth) / e.error()).toArray();
    double[] errors = estimates.stream().mapToDouble(Estimate::error).sorted().toArray();
    return new Coverage(share(distances, 1), share(distances, 2), errors[errors.length / 2]);
  }

  private static double share(double[] distances, double limit) {
    return (double) Arrays.stream(distances).filter(d -> d <= limit).count() / distances.length;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%.0f%% (%.0f%%) ±%.2g", 100 * withinOne, 100 * withinTwo, medianError);
  }
}
