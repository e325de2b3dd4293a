package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.scaling.fit.Curve;
import org.episweep.analysis.scaling.fit.CurvePeak;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilySummary;
import org.episweep.analysis.statistics.Measured;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analysis of networks, on the exact quasi-stationary state of SIS on the complete graph. */
@Tag("slow")
class CompleteGraphTest {
  /** Two comparisons within three errors: a false alarm about once in 200 seeds. */
  @Test
  void theWindowShrinksAsTheRootOfTheNodes() {
    List<TableSample> rows = CompleteGraph.ratios(1);
    FamilySummary found = TableScaling.analyzeNetworks(rows, true, Toy.options(Map.of())).summary();
    Estimate point = found.estimate("critical_point");
    Estimate window = found.estimate("one_over_nu");
    assertThat(point.value()).isCloseTo(1, within(3 * point.error()));
    assertThat(point.error()).isLessThan(0.01);
    assertThat(window.value()).isCloseTo(0.5, within(3 * window.error()));
    assertThat(0.5 - 1.0 / 3)
        .as("it can be told from that of percolation")
        .isGreaterThan(2 * window.error());
  }

  /** If the errors are right, fewer than 50 of 60 lie within two about once in 5,000 runs. */
  @ParameterizedTest
  @CsvSource({"0.02, 0.03", "0.05, 0.01", "0.1, 0.003", "0.05, 0.05", "0.03, 0.002"})
  void peaksHaveErrorsThatHold(double step, double noise) {
    int nodes = 256;
    double truth =
        new BrentOptimizer(1e-8, 1e-10)
            .optimize(
                new MaxEval(100),
                GoalType.MAXIMIZE,
                new SearchInterval(1, 1.5),
                new UnivariateObjectiveFunction(rate -> CompleteGraph.susceptibility(nodes, rate)))
            .getPoint();
    Random random = new Random(2);
    int near = 0;
    double squares = 0;
    for (int table = 0; table < 60; table++) {
      NavigableMap<Double, Measured> points = new TreeMap<>();
      for (double rate = 0.8 + step * random.nextDouble(); rate < 1.6; rate += step) {
        points.put(
            rate,
            Measured.independent(
                Math.log(CompleteGraph.susceptibility(nodes, rate)) + noise * random.nextGaussian(),
                noise));
      }
      Measured place = CurvePeak.of(Curve.of(nodes, points)).orElseThrow().place();
      double distance = (place.value() - truth) / place.error();
      near += Math.abs(distance) < 2 ? 1 : 0;
      squares += distance * distance;
    }
    assertThat(near).isGreaterThanOrEqualTo(50);
    assertThat(Math.sqrt(squares / 60))
        .as("errors are not far too large either")
        .isGreaterThan(0.25);
  }
}
