package org.episweep.analysis.scaling.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.episweep.analysis.statistics.Measured;
import org.junit.jupiter.api.Test;

class PairCrossingTest {
  /** A step that is centred up to two widths from x = 2, where the sizes cross. */
  private static SmoothCurve curve(
      double size, double centre, double reach, int points, double error, SplittableRandom random) {
    NavigableMap<Double, Measured> values = new TreeMap<>();
    double offset = random.nextDouble(-0.4, 0.4);
    for (int i = 0; i < points; i++) {
      double x = 2 + reach * (2.0 * i / (points - 1) - 1 + offset);
      double truth = 1 + 2 / (1 + Math.exp(centre - (x - 2) * size));
      values.put(x, Measured.independent(truth + error * random.nextGaussian(), error));
    }
    return new SmoothCurve(Curve.of(size, values));
  }

  /**
   * Grids are fine or coarse, and reach far into the plateaus, where curves change their order by
   * chance. Errors on coarse grids are generous. With honest ones the bounds fail for one set of
   * seeds in 1,000.
   */
  @Test
  void everyCrossingIsRightWithinItsError() {
    List<Double> distances = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    int trials = 300;
    for (int trial = 0; trial < trials; trial++) {
      double centre = random.nextDouble(-2, 2);
      double reach = Math.pow(10, random.nextDouble(-0.3, 1));
      int points = random.nextInt(6, 50);
      double error = Math.pow(10, random.nextDouble(-4, -2));
      double large = random.nextDouble(1.2, 4);
      double narrowing = random.nextBoolean() ? 1 : large;
      PairCrossing.between(
              curve(1, centre, reach, points, error, random),
              curve(large, centre, reach / narrowing, points, error, random))
          .forEach(found -> distances.add(Math.abs(found.at().value() - 2) / found.at().error()));
    }
    assertThat(distances).hasSizeBetween(trials * 9 / 10, trials).allMatch(d -> d < 4.7);
    assertThat(distances.stream().filter(d -> d < 1).count())
        .isBetween(distances.size() * 55L / 100, distances.size() * 90L / 100);
  }
}
