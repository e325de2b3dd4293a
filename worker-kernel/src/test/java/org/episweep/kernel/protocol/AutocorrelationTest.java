package org.episweep.kernel.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutocorrelationTest {
  /** Cells that are much shorter than the time, and much longer. The margin is 4 errors or more. */
  @ParameterizedTest
  @CsvSource({"0.9, 1", "0.9, 5", "0.5, 40"})
  void findsTheTimeOfAnAutoregressiveSeries(double memory, int sweepsPerCell) {
    SplittableRandom random = new SplittableRandom(1);
    double sum = 0;
    for (int run = 0; run < 100; run++) {
      double[] cells = new double[4096];
      double x = random.nextGaussian();
      for (int i = 0; i < cells.length * sweepsPerCell; i++) {
        x = memory * x + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        cells[i / sweepsPerCell] += x / sweepsPerCell;
      }
      sum += Autocorrelation.mean(new Autocorrelation(cells.length).byBin(cells, sweepsPerCell, 1));
    }
    assertThat(sum / 100).isCloseTo(0.5 + memory / (1 - memory), withinPercentage(12));
  }
}
