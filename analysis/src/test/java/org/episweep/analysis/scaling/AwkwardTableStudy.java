package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilySummary;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.junit.jupiter.api.Test;

/**
 * The measurement on awkward grids and errors in docs/methods/coverage.md. Its name keeps it out of
 * the usual tests. The method was designed on the seeds below 1,000.
 */
class AwkwardTableStudy {
  private static final int FIRST = Integer.getInteger("tables.first", 2000);
  private static final int COUNT = Integer.getInteger("tables.count", 20);

  @Test
  void syntheticTables() {
    List<Double> all = new ArrayList<>();
    for (AwkwardTable kind : AwkwardTable.values()) {
      List<Double> pulls = new ArrayList<>();
      int continuous = 0;
      for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
        AwkwardTable.Draw draw = kind.draw(seed);
        FamilySummary summary =
            TableScaling.analyze(draw.samples(), true, Toy.options(Map.of())).summary();
        continuous += summary.kind() == TransitionKind.CONTINUOUS ? 1 : 0;
        double[] truth = {draw.critical(), draw.inverseNu()};
        for (int i = 0; i < truth.length; i++) {
          Estimate found = summary.preferred().get(i);
          double pull = Math.abs(found.value() - truth[i]) / found.error();
          pulls.add(pull);
          if (!(pull < 3.5)) {
            System.out.printf(
                Locale.ROOT,
                "  %s %s: %s = %.5g(%.2g) for %.5g; %s%n",
                kind,
                seed,
                found.quantity(),
                found.value(),
                found.error(),
                truth[i],
                found.note());
          }
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%-20s %d of %d continuous; %.0f%% answered; within 1, 2 and 4 errors %.0f%%, %.0f%%, %.0f%%%n",
          kind,
          continuous,
          COUNT,
          100 * answered(pulls),
          100 * within(pulls, 1),
          100 * within(pulls, 2),
          100 * within(pulls, 4));
      all.addAll(pulls);
    }
    assertThat(answered(all)).isGreaterThan(0.95);
    assertThat(within(all, 1)).isBetween(0.55, 0.85);
    assertThat(within(all, 2)).isGreaterThanOrEqualTo(0.9);
  }

  private static double answered(List<Double> pulls) {
    return pulls.stream().mapToInt(pull -> pull.isNaN() ? 0 : 1).average().orElse(0);
  }

  private static double within(List<Double> pulls, double errors) {
    return pulls.stream()
        .filter(pull -> !pull.isNaN())
        .mapToInt(pull -> pull <= errors ? 1 : 0)
        .average()
        .orElse(0);
  }
}
