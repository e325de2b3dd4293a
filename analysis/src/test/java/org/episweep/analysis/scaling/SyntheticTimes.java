package org.episweep.analysis.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.statistics.Noise;
import org.episweep.analysis.statistics.Resampled;
import org.episweep.kernel.scaling.Law;

/**
 * A decay with known exponents and an early transient. After the time at which finite size sets in,
 * runs die and the density falls off.
 */
record SyntheticTimes(double critical, double finiteSizeTime) {
  static final Map<String, Double> TRUTH =
      Map.of("critical_point", 0.4, "delta", 0.3, "one_over_nu_parallel", 0.7, "beta", 0.3 / 0.7);
  static final List<Law> LAWS =
      List.of(
          new Law.InfiniteWhile("alive", 0.98, 1),
          new Law.Curvature("density"),
          new Law.TimePower("delta", "density", -1),
          new Law.TimeSlopePower("one_over_nu_parallel", "density"),
          new Law.Product("beta", 1, Map.of("delta", 1, "one_over_nu_parallel", -1)));
  static final SyntheticTimes USUAL = new SyntheticTimes(0.4, Double.POSITIVE_INFINITY);
  static final double[] GRID = Toy.grid(0.3971, 0.4031, 13);

  private static final double[] TIMES =
      IntStream.range(-1, 49).mapToDouble(i -> i < 0 ? 0 : Math.pow(2, i / 4.0)).toArray();

  /** The points are coupled: each has the same noise, a random walk in ln t. */
  List<PointEstimates> points(long seed, double[] grid) {
    List<PointEstimates> points = new ArrayList<>();
    for (double x : grid) {
      Noise noise = new Noise(new SplittableRandom(seed).split());
      Noise own = new Noise(new SplittableRandom(seed + Double.hashCode(x) * 1_000_003L).split());
      List<Resampled> density = new ArrayList<>();
      List<Resampled> alive = new ArrayList<>();
      for (double t : TIMES) {
        double u = (x - critical) * Math.pow(t, 0.7);
        double survival = Math.exp(-Math.pow(t / finiteSizeTime, 3));
        double truth =
            Math.pow(t + 2, -0.3) * Math.pow(Math.log1p(Math.exp(3 * u)), 0.43) * survival;
        double error = 2e-4 * Math.pow(t, 0.4) * truth;
        List<Resampled> parts =
            List.of(
                noise.advance(0.85).measure(truth, error), own.advance(0.85).measure(0, error / 2));
        density.add(Resampled.combine(parts, v -> v[0] + v[1]));
        alive.add(noise.measure(survival, 0));
      }
      Map<String, List<Resampled>> series = Map.of("density", density, "alive", alive);
      points.add(new PointEstimates(Toy.point(100, x), 1000, Map.of(), TIMES, series, Map.of()));
    }
    return points;
  }
}
