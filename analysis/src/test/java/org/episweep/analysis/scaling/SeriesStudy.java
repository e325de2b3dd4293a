package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilySummary;
import org.junit.jupiter.api.Test;

/**
 * The measurement on tables of time series in docs/methods/coverage.md. Its name keeps it out of
 * the usual tests. The method was designed on the numbers below 1,000.
 */
class SeriesStudy {
  private static final int FIRST = Integer.getInteger("series.first", 2048);
  private static final int COUNT = Integer.getInteger("series.count", 64);

  private static final int CONTACT_COUNT = Integer.getInteger("series.count", 40);
  private static final String KINDS = System.getProperty("series.kinds", ".*");

  private record Outcome(
      KnownSeries table, String quantity, double pull, double error, boolean settled) {}

  private static Stream<Outcome> outcomes(KnownSeries table) {
    FamilySummary summary =
        TableScaling.analyzeSeries(table.samples(), Toy.options(Map.of())).summary();
    return table.truth().entrySet().stream()
        .map(
            truth -> {
              Estimate found = summary.estimate(truth.getKey());
              return found == null
                  ? new Outcome(table, truth.getKey(), Double.NaN, Double.NaN, false)
                  : new Outcome(
                      table,
                      truth.getKey(),
                      (found.value() - truth.getValue()) / found.error(),
                      found.error(),
                      found.settled());
            });
  }

  @Test
  void directedPercolationOnALine() {
    List<Outcome> all = tally(SeriesTable::new, COUNT);

    assertThat(within(all, 1)).isBetween(0.55, 0.85);
    assertThat(within(all, 2)).isGreaterThanOrEqualTo(0.9);
    assertThat(within(all, 5)).isGreaterThan(0.99);
  }

  /** A fifth of these tables break the law that is fitted, so only settled estimates must hold. */
  @Test
  void contactProcessAsItIsOftenRun() {
    List<Outcome> all = tally(ContactTable::new, CONTACT_COUNT);
    List<Outcome> settled = all.stream().filter(Outcome::settled).toList();

    assertThat(settled).hasSizeGreaterThan(all.size() / 2);
    assertThat(within(settled, 2)).isGreaterThanOrEqualTo(0.9);
    assertThat(within(settled, 4)).isGreaterThan(0.98);
  }

  private static List<Outcome> tally(IntFunction<KnownSeries> tables, int count) {
    List<Outcome> all =
        IntStream.range(FIRST, FIRST + count)
            .parallel()
            .mapToObj(tables)
            .filter(table -> table.group().matches(KINDS))
            .flatMap(SeriesStudy::outcomes)
            .toList();
    List<Function<Outcome, String>> groupings =
        List.of(
            o -> "all",
            o -> o.table.group() + " " + o.quantity,
            o -> o.settled ? "settled" : "not settled");
    for (Function<Outcome, String> key : groupings) {
      all.stream()
          .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
          .forEach(SeriesStudy::print);
    }
    all.stream().filter(o -> Math.abs(o.pull) > 3.5).forEach(System.out::println);
    return all;
  }

  private static double within(List<Outcome> all, double errors) {
    return all.stream()
        .filter(o -> !Double.isNaN(o.pull))
        .mapToInt(o -> Math.abs(o.pull) <= errors ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static void print(String part, List<Outcome> all) {
    List<Outcome> answers = all.stream().filter(o -> !Double.isNaN(o.pull)).toList();
    System.out.printf(
        Locale.ROOT,
        "%-44s %3d of %3d answered; within 1, 2 errors %3.0f%%, %3.0f%%; mean pull %5.2f; median error %.2g%n",
        part,
        answers.size(),
        all.size(),
        100 * within(all, 1),
        100 * within(all, 2),
        answers.stream().mapToDouble(Outcome::pull).average().orElse(0),
        answers.stream()
            .mapToDouble(Outcome::error)
            .sorted()
            .skip(answers.size() / 2)
            .findFirst()
            .orElse(0));
  }
}
