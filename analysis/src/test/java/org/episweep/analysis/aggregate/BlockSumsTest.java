package org.episweep.analysis.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.episweep.analysis.statistics.Resampled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockSumsTest {
  private static Resampled mean(double[] values) {
    BlockSums sums = BlockSums.empty();
    for (int i = 0; i < values.length; i++) {
      CompensatedSums.add(sums.block(i % Resampled.BLOCKS, 1), 0, values[i]);
    }
    return sums.mean(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 17, 64})
  void withOneValueToABlockTheErrorIsTheTextbookOne(int count) {
    double[] values = new Random(count).doubles(count).toArray();
    SummaryStatistics plain = new SummaryStatistics();
    Arrays.stream(values).forEach(plain::addValue);
    assertThat(mean(values).value()).isCloseTo(plain.getMean(), within(1e-14));
    assertThat(mean(values).error())
        .isCloseTo(plain.getStandardDeviation() / Math.sqrt(count), within(1e-14));
  }

  /** Four standard errors: a false alarm once in 16,000. */
  @Test
  void unequalBlocksGiveAnUnbiasedVariance() {
    Random random = new Random(1);
    SummaryStatistics variances = new SummaryStatistics();
    for (int trial = 0; trial < 20_000; trial++) {
      variances.addValue(
          100
              * Math.pow(
                  mean(DoubleStream.generate(random::nextGaussian).limit(100).toArray()).error(),
                  2));
    }
    assertThat(variances.getMean())
        .isCloseTo(1, within(4 * variances.getStandardDeviation() / Math.sqrt(20_000)));
  }

  @Test
  void oneValueHasNoErrorAndNoneHasNoMean() {
    assertThat(mean(new double[] {3, Double.NaN}).value()).isEqualTo(3);
    assertThat(mean(new double[] {3, Double.NaN}).error()).isNaN();
    assertThat(mean(new double[0]).value()).isNaN();
  }

  @Test
  void sumsDoNotDependOnOrderOrGrouping() {
    Random random = new Random(1);
    List<Double> values =
        new ArrayList<>(random.doubles(5000).map(u -> Math.exp(20 * u)).boxed().toList());
    double exact =
        values.stream().map(BigDecimal::new).reduce(BigDecimal::add).orElseThrow().doubleValue();
    for (int trial = 0; trial < 20; trial++) {
      Collections.shuffle(values, random);
      double[][] parts = {
        CompensatedSums.create(1), CompensatedSums.create(2), CompensatedSums.create(1)
      };
      values.forEach(value -> CompensatedSums.add(parts[random.nextInt(3)], 0, value));
      assertThat(
              CompensatedSums.sum(
                  CompensatedSums.merge(CompensatedSums.merge(parts[0], parts[1]), parts[2]), 0))
          .isEqualTo(exact);
    }
  }

  @Test
  void sizeBinsTileTheWholeNumbers() {
    assertThat(IntStream.range(0, 8).mapToLong(SizeBins::first))
        .containsExactly(1L, 2L, 3L, 4L, 6L, 8L, 12L, 16L);
    for (int bin = 0; bin < 80; bin++) {
      assertThat(SizeBins.of(SizeBins.first(bin))).isEqualTo(bin);
      assertThat(SizeBins.of(SizeBins.last(bin))).isEqualTo(bin);
    }
  }
}
