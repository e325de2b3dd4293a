package org.episweep.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearFitTest {
  @Test
  void matchesTheTextbookLineForIndependentData() {
    List<Measured> y =
        DoubleStream.of(1, 3, 2).mapToObj(v -> Measured.independent(v, 0.5)).toList();
    LinearFit fit = LinearFit.polynomial(new double[] {-1, 0, 1}, y, 1).orElseThrow();
    assertThat(fit.coefficients().get(1).value()).isCloseTo(0.5, within(1e-12));
    assertThat(fit.coefficients().get(1).error()).isCloseTo(0.5 / Math.sqrt(2), within(1e-12));
    assertThat(fit.goodness().perDof()).isCloseTo(6, within(1e-9));
  }

  /** A true rate of 5% falls outside 1.5% to 10% of 400 trials once in 5,000 sets of seeds. */
  @ParameterizedTest
  @CsvSource({"6, 0", "6, 0.99", "40, 0", "40, 0.99"})
  void rejectsOneTrueModelInTwenty(int count, double correlation) {
    Noise noise = new Noise(new SplittableRandom(count));
    double[] x = IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).toArray();
    int rejected = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<Measured> y = new ArrayList<>();
      noise.advance(0);
      for (double at : x) {
        y.add(Measured.of(noise.advance(correlation).measure(2 * at, 0.1)));
      }
      rejected += LinearFit.polynomial(x, y, 1).orElseThrow().goodness().pValue() < 0.05 ? 1 : 0;
    }
    assertThat(rejected).isBetween(6, 40);
  }
}
