package org.episweep.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class ControlVariateTest {
  private static final int BLOCKS = Resampled.BLOCKS;

  private static Resampled mean(double[] blocks) {
    double mean = Arrays.stream(blocks).sum() / BLOCKS;
    double scale = Math.sqrt(BLOCKS * (BLOCKS - 1));
    return new Resampled(mean, Arrays.stream(blocks).map(x -> (mean - x) / scale).toArray());
  }

  /**
   * With y = x + x²/2 for a normal x, the mean is 1/2 and a third of the variance is left. One
   * coefficient for all blocks would be off by −1/64, which is 17 errors of this test. Its false
   * alarms come about once in 10,000.
   */
  @Test
  void skewedDataLoseNoiseAndGainNoBias() {
    SplittableRandom random = new SplittableRandom(1);
    SummaryStatistics values = new SummaryStatistics();
    SummaryStatistics errors = new SummaryStatistics();
    int trials = 10_000;
    for (int trial = 0; trial < trials; trial++) {
      double[] luck = new double[BLOCKS];
      Arrays.setAll(luck, block -> random.nextGaussian());
      Measured plain = Measured.of(mean(Arrays.stream(luck).map(x -> x + x * x / 2).toArray()));
      Measured steadied = new ControlVariate(mean(luck)).steadied(plain);
      values.addValue(steadied.value());
      errors.addValue(steadied.error());
    }
    double spread = values.getStandardDeviation();
    assertThat(Math.abs(values.getMean() - 0.5)).isLessThan(4 * spread / Math.sqrt(trials));
    assertThat(spread).isBetween(Math.sqrt(0.5 / BLOCKS), Math.sqrt(0.7 / BLOCKS));
    assertThat(errors.getQuadraticMean()).isCloseTo(spread, withinPercentage(8));
  }

  @Test
  void aBlockWithoutLuckLeavesTheValueAlone() {
    Noise noise = new Noise(new SplittableRandom(2));
    Measured value = Measured.of(noise.measure(1, 0.1));
    for (double missing : new double[] {0, Double.NaN}) {
      Resampled luck = noise.measure(0, 1);
      luck.shifts()[5] = missing;
      assertThat(new ControlVariate(luck).steadied(value)).isSameAs(value);
    }
  }
}
