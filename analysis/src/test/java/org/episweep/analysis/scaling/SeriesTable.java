package org.episweep.analysis.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.episweep.analysis.estimate.TableSample;

/**
 * A table of real time series, as a physicist might write it: directed site percolation in 1 + 1
 * dimensions, with 64 runs in each word. Any 32 numbers in a row vary all of its traits.
 */
record SeriesTable(int number) implements KnownSeries {
  private static final double CRITICAL = 0.70548522;
  private static final double DELTA = 0.159464;
  private static final int BATCHES = 16;

  enum Kind {
    DECAY,
    SURVIVAL,
    GROWTH,
    SIZES
  }

  enum Times {
    EVERY_STEP,
    LINEAR,
    TEN_TO_A_DECADE,
    POWERS_OF_TWO;

    IntStream upTo(int last) {
      return switch (this) {
        case EVERY_STEP -> IntStream.rangeClosed(0, last);
        case LINEAR -> IntStream.iterate(0, t -> t <= last, t -> t + 20);
        case TEN_TO_A_DECADE ->
            IntStream.range(0, 60)
                .map(i -> (int) Math.round(Math.pow(10, i / 10.0)))
                .distinct()
                .filter(t -> t <= last);
        case POWERS_OF_TWO -> IntStream.iterate(1, t -> t <= last, t -> 2 * t);
      };
    }
  }

  Kind kind() {
    return Kind.values()[number % 4];
  }

  Times times() {
    return Times.values()[number / 4 % 4];
  }

  boolean hasErrors() {
    return number / 16 % 2 == 0;
  }

  @Override
  public String group() {
    return kind().name();
  }

  @Override
  public Map<String, Double> truth() {
    if (kind() == Kind.SIZES) {
      return Map.of("decay_exponent", DELTA, "z", 1.580745);
    }
    Map<String, Double> truth =
        new TreeMap<>(Map.of("critical_point", CRITICAL, "one_over_nu_parallel", 1 / 1.733847));
    truth.putAll(
        kind() == Kind.GROWTH
            ? Map.of("growth_exponent", 0.313686)
            : Map.of("decay_exponent", DELTA));
    return truth;
  }

  @Override
  public List<TableSample> samples() {
    SplittableRandom random = new SplittableRandom(number).split();
    List<TableSample> rows = new ArrayList<>();
    if (kind() == Kind.SIZES) {
      int smallest = random.nextInt(12, 21);
      for (int size = smallest; size <= 8 * smallest; size *= 2) {
        rows.addAll(series(size, CRITICAL, (int) (3 * Math.pow(size, 1.58)), random));
      }
      return rows;
    }
    int last = random.nextInt(520, 1500);
    int count = random.nextInt(5, 9);
    double step = random.nextDouble(0.004, 0.02) / count;
    double first = CRITICAL - step * (count - 1) * random.nextDouble(0.3, 0.7);
    for (int i = 0; i < count; i++) {
      rows.addAll(series(kind() == Kind.DECAY ? 400 : last + 2, first + i * step, last, random));
    }
    return rows;
  }

  private List<TableSample> series(int size, double p, int last, SplittableRandom random) {
    int words = kind() == Kind.DECAY ? 1 : 4;
    double[][] batches = new double[BATCHES][last + 1];
    for (int run = 0; run < BATCHES * words; run++) {
      simulate(size, p, batches[run % BATCHES], random);
    }
    double unit = 64.0 * words * (kind() == Kind.DECAY || kind() == Kind.SIZES ? size : 1);
    return times()
        .upTo(last)
        .mapToObj(
            t -> {
              var values =
                  new DescriptiveStatistics(
                      Arrays.stream(batches).mapToDouble(b -> b[t] / unit).toArray());
              double error = hasErrors() ? Math.sqrt(values.getVariance() / BATCHES) : Double.NaN;
              return new TableSample(size, p, t, values.getMean(), error);
            })
        .toList();
  }

  /** A site is active with probability p if it, or the one to its left, was active before. */
  private void simulate(int size, double p, double[] sums, SplittableRandom random) {
    boolean full = kind() == Kind.DECAY || kind() == Kind.SIZES;
    long[] sites = new long[size];
    Arrays.fill(sites, 0, full ? size : 1, -1);
    int low = 0;
    int end = full ? size : 2;
    for (int t = 0; t < sums.length; t++) {
      long left = full ? sites[size - 1] : 0;
      long alive = 0;
      for (int i = low; i < end; i++) {
        long here = sites[i];
        alive |= here;
        sums[t] += kind() == Kind.SURVIVAL ? 0 : Long.bitCount(here);
        sites[i] = thinned(here | left, p, random);
        left = here;
      }
      sums[t] += kind() == Kind.SURVIVAL ? Long.bitCount(alive) : 0;
      while (!full && low < end && sites[low] == 0) {
        low++;
      }
      end += !full && sites[end - 1] != 0 && end < size ? 1 : 0;
    }
  }

  /** Keeps each bit with probability p, by comparing random binary digits with those of p. */
  private static long thinned(long bits, double p, SplittableRandom random) {
    long kept = 0;
    long open = bits;
    for (long digits = (long) (p * 0x1p62) << 2; open != 0; digits <<= 1) {
      long decided = open & random.nextLong();
      kept |= decided & digits >> 63;
      open ^= decided;
    }
    return kept;
  }
}
