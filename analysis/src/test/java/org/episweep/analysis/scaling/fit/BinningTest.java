package org.episweep.analysis.scaling.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.episweep.analysis.statistics.Measured;
import org.junit.jupiter.api.Test;

class BinningTest {
  @Test
  void keepsAParabolaExactlyOnAnyGrid() {
    SplittableRandom random = new SplittableRandom(1);
    NavigableMap<Double, Measured> points = new TreeMap<>();
    random
        .doubles(500, -1, 2)
        .forEach(x -> points.put(x, Measured.independent(1 + x * x, random.nextDouble(0.5, 2))));
    Binning binning = Binning.alongLength(Curve.of(1, points), 12);
    Curve binned = binning.curve();
    assertThat(binned.count()).isBetween(9, 12);
    assertThat(Arrays.stream(binning.pooled()).sum()).isEqualTo(500);
    for (int i = 0; i < binned.count(); i++) {
      double x = binned.x()[i];
      assertThat(binned.y().get(i).value()).isCloseTo(1 + x * x, within(1e-12));
      assertThat(binned.y().get(i).error() * Math.sqrt(binning.pooled()[i])).isBetween(0.7, 1.5);
    }
  }
}
