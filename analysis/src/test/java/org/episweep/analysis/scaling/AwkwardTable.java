package org.episweep.analysis.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.episweep.analysis.estimate.TableSample;

/**
 * Random tables of a dimensionless observable, whose grids or errors are not what a fit would ask
 * for.
 */
enum AwkwardTable {
  /** A probability from 0 to 1, as of spanning, with its trials; most rows are saturated. */
  WIDE,
  /** The same with no errors. */
  WIDE_NO_ERRORS,
  /** A cumulant with no errors, whose noise fades in the ordered phase. */
  CUMULANT_NO_ERRORS,
  /** A decoder's failures, which fall as a power of the control that grows with the size. */
  FAILURE_RATES,
  /** Curves that scale in the logarithm of the control, over decades on both sides. */
  DECADES,
  /**
   * Errors that leave out an autocorrelation, which is long near the transition and at large sizes.
   */
  UNDERSTATED,

  /**
   * A dense grid from one set of samples for each size, as by Newman and Ziff or by reweighting.
   */
  ONE_SAMPLE;

  /** One table, with its critical point and 1/ν. */
  record Draw(List<TableSample> samples, double critical, double inverseNu) {}

  Draw draw(long seed) {
    Random random = new Random(new SplittableRandom(31 * seed + ordinal()).nextLong());
    boolean logarithmic = this == FAILURE_RATES || this == DECADES;
    double critical =
        logarithmic ? Math.pow(10, random.nextDouble(-2.3, -1.5)) : random.nextDouble(0.3, 0.7);
    double inverseNu = random.nextDouble(0.65, 1.1);
    double[] grid = grid(critical, random);
    int sizes = random.nextInt(4, 7);
    int trials = (int) Math.pow(10, random.nextDouble(1.7, 3.3));
    double shift = 0.15 * random.nextGaussian();
    double understated = random.nextDouble(3, 15);
    List<TableSample> samples = new ArrayList<>();
    for (int k = 0; k < sizes; k++) {
      double ratio = this == FAILURE_RATES ? 1 + 0.4 * k : Math.pow(1.7, k);
      double size = (this == FAILURE_RATES ? 5 : 16) * ratio;
      double[] thresholds =
          this == ONE_SAMPLE ? random.doubles(10L * trials).toArray() : new double[0];
      for (double x : grid) {
        double distance = logarithmic ? 1.5 * Math.log(x / critical) : 12 * (x - critical);
        double u = distance * Math.pow(ratio, inverseNu) + shift / ratio;
        double y = 1 / (1 + Math.exp(-1.7 * u - 0.07 * u * u * u));
        samples.add(
            switch (this) {
              case WIDE, WIDE_NO_ERRORS, DECADES -> counted(size, x, y, trials, random);
              case FAILURE_RATES -> {
                double rate =
                    0.5
                        / (1
                            + Math.exp(-u)
                            + Math.pow(Math.max(0, -u), 2)
                                * Math.exp(Math.pow(Math.abs(u), 1 / inverseNu) / 2));
                yield counted(size, x, rate, (int) Math.min(1e8, trials / rate), random);
              }
              case ONE_SAMPLE -> {
                double share =
                    (double) Arrays.stream(thresholds).filter(t -> t < y).count()
                        / thresholds.length;
                yield new TableSample(
                    size, x, share, Math.sqrt(share * (1 - share) / thresholds.length));
              }
              case CUMULANT_NO_ERRORS ->
                  new TableSample(
                      size, x, 2 * y / 3 + 0.01 * (1.001 - y) * random.nextGaussian(), Double.NaN);
              case UNDERSTATED -> {
                double slow = 1 + understated * ratio / Math.pow(1.7, sizes - 1) / (1 + u * u);
                yield new TableSample(size, x, y + 0.002 * slow * random.nextGaussian(), 0.002);
              }
            });
      }
    }
    return new Draw(samples, critical, inverseNu);
  }

  private double[] grid(double critical, Random random) {
    int count = random.nextInt(14, 26);
    return switch (this) {
      case FAILURE_RATES ->
          Arrays.stream(Toy.grid(-4, random.nextDouble(0.3, 1), count))
              .map(s -> critical * Math.exp(s))
              .toArray();
      case DECADES ->
          Arrays.stream(Toy.grid(-4, random.nextDouble(2, 4), 2 * count))
              .map(s -> critical * Math.exp(s))
              .toArray();
      case UNDERSTATED -> Toy.grid(critical - 0.07, critical + 0.05, count);
      case ONE_SAMPLE -> Toy.grid(critical - 0.07, critical + 0.05, 10 * count);
      default ->
          DoubleStream.concat(
                  random.doubles(2L * count),
                  random.doubles(count / 2, critical - 0.05, critical + 0.05))
              .toArray();
    };
  }

  private TableSample counted(double size, double x, double chance, int trials, Random random) {
    int hits = new BinomialDistribution(new Well19937c(random.nextLong()), trials, chance).sample();
    double q = (hits + 1.0) / (trials + 2);
    double error = this == WIDE_NO_ERRORS ? Double.NaN : Math.sqrt(q * (1 - q) / (trials + 3));
    return new TableSample(size, x, (double) hits / trials, error);
  }
}
