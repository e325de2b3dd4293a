package org.episweep.analysis.scaling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.statistics.Noise;
import org.episweep.analysis.statistics.Resampled;
import org.episweep.kernel.scaling.Law;

/** Steady densities that rise from zero at x = 0.5 as a power, and saturate in one of two ways. */
record SyntheticOnset(double beta) {
  static final List<Law> LAWS = List.of(new Law.Onset("beta", "steady", "density"));

  Map<String, Double> truth() {
    return Map.of("critical_point", 0.5, "beta", beta);
  }

  /** Each seed has a grid, a noise and a rate of saturation of its own. */
  List<PointEstimates> points(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    int count = random.nextInt(6, 16);
    double step = random.nextDouble(0.05, 0.2) / count;
    double first = 0.5 - step * random.nextDouble(0.1, 0.8);
    double rate = random.nextDouble(1, 8);
    double precision = Math.pow(10, random.nextDouble(-3.7, -2.7));
    boolean rational = random.nextBoolean();
    Noise noise = new Noise(random);
    double[] times = {0, 1, 2, 3, 4};
    List<PointEstimates> points = new ArrayList<>();
    for (double x : Toy.grid(first, first + count * step, count + 1)) {
      double d = rate * Math.max(0, x - 0.5);
      double density = rational ? Math.pow(d / (1 + d), beta) : -Math.expm1(-Math.pow(d, beta));
      Resampled steady = noise.advance(0).measure(density, d > 0 ? precision : 0);
      Map<String, List<Resampled>> series = Map.of("density", Collections.nCopies(5, steady));
      points.add(
          new PointEstimates(
              Toy.point(1000, x), 1, Map.of("steady", steady), times, series, Map.of()));
    }
    return points;
  }
}
