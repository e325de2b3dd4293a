package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.analysis.scaling.results.ScalingTables;

/** Assertions on the results of a scaling analysis. */
final class Expect {
  private Expect() {}

  /** Within 4 errors, which are at most the given size: a false alarm about once in 8,000. */
  static void near(FamilyResult result, String quantity, double truth, double largestError) {
    Estimate estimate = result.summary().estimate(quantity);
    assertThat(estimate.error()).as("%s", estimate).isPositive().isLessThan(largestError);
    assertThat(Math.abs(estimate.value() - truth))
        .as("%s", estimate)
        .isLessThan(4 * estimate.error());
  }

  static void empty(FamilyResult result, String quantity, String reason) {
    Estimate estimate = result.summary().estimate(quantity);
    assertThat(estimate.value()).as("%s", estimate).isNaN();
    assertThat(estimate.note()).contains(reason, "; ");
    onePreferredRowEach(result);
  }

  static void onePreferredRowEach(FamilyResult result) {
    Map<Object, Integer> preferred =
        Toy.rows(result.rows(), ScalingTables.CRITICAL).stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("quantity"),
                    row -> row.get("preferred").equals(true) ? 1 : 0,
                    Integer::sum));
    assertThat(preferred.values()).hasSameSizeAs(result.summary().preferred()).containsOnly(1);
  }
}
