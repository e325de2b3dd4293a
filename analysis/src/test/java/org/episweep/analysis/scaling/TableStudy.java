package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.scaling.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The measurement on bare tables in docs/methods/coverage.md. Its name keeps it out of the usual
 * tests. The priors were chosen on the numbers below 2,000, and any 48 in a row have all systems,
 * grids and errors.
 */
class TableStudy {
  private static final int FIRST = Integer.getInteger("tables.first", 2016);
  private static final int COUNT = Integer.getInteger("tables.count", 144);

  @Test
  void simulatedTables() throws IOException {
    Path folder = Files.createDirectories(Path.of("target/tables"));
    List<MonteCarloTable> tables =
        IntStream.range(FIRST, FIRST + COUNT)
            .mapToObj(number -> MonteCarloTable.make(number, Path.of("src/test/c"), folder))
            .toList();
    TableTally all = TableTally.of(tables);
    print("all", all);
    for (String quantity : List.of("critical_point", "one_over_nu", "scaling_exponent")) {
      print(quantity, all.of(quantity));
    }
    for (MonteCarloTable.Grid grid : MonteCarloTable.Grid.values()) {
      print(grid, all.where(outcome -> outcome.table().grid() == grid));
    }
    for (KnownSystem system : KnownSystem.values()) {
      print(system, all.where(outcome -> outcome.table().system() == system));
    }
    for (boolean dimensionless : new boolean[] {true, false}) {
      print(
          dimensionless ? "dimensionless" : "powers of the size",
          all.where(o -> dimensionless == (o.table().system().powers().get(o.column()) == 0)));
    }
    print("errors halved", all.where(outcome -> outcome.table().errorFactor() < 1));
    print("settled", all.where(outcome -> outcome.estimate().settled()));
    for (TransitionKind kind : TransitionKind.values()) {
      print(kind, all.of("critical_point").where(outcome -> outcome.kind() == kind));
    }
    all.where(outcome -> !(outcome.distance() <= 5)).outcomes().forEach(System.out::println);
    assertThat(all.outcomes()).noneMatch(outcome -> outcome.kind() == TransitionKind.DISCONTINUOUS);
    assertThat(all.answered()).isGreaterThanOrEqualTo(0.98);
    assertThat(all.within(1)).isBetween(0.55, 0.85);
    assertThat(all.within(2)).isGreaterThanOrEqualTo(0.9);
    assertThat(all.within(5)).isGreaterThan(0.99);
  }

  private static void print(Object part, TableTally tally) {
    System.out.printf("%-20s %s%n", part, tally);
  }

  @ParameterizedTest
  @EnumSource(Transitionless.class)
  void tablesWithNoTransition(Transitionless kind) {
    int draws = Integer.getInteger("tables.draws", 300);
    Map<Verdict, Integer> verdicts = new TreeMap<>();
    int misled = 0;
    for (long seed : LongStream.range(FIRST, FIRST + draws).toArray()) {
      Transitionless.Draw draw = kind.draw(seed);
      Verdict verdict = draw.verdict();
      verdicts.merge(verdict, 1, Integer::sum);
      misled += draw.isMisledBy(verdict) ? 1 : 0;
    }
    System.out.println(kind + " " + verdicts + "; advice away from the centre: " + misled);
    assertThat(verdicts.getOrDefault(Verdict.FOUND, 0)).isLessThanOrEqualTo(draws / 50);
  }
}
