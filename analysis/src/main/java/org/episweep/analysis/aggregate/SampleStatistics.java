package org.episweep.analysis.aggregate;

import java.util.List;
import org.episweep.analysis.statistics.Resampled;

/**
 * Splits each scalar's variance into that between disorder samples and that within them, by a
 * one-way analysis of variance over the samples whose runs are all there.
 */
final class SampleStatistics {
  static final int CELLS = 4;

  private static final int MEAN = 0;
  private static final int SQUARED_MEAN = 1;
  private static final int VARIANCE = 2;
  private static final int VARIANCE_OF_MEAN = 3;

  private SampleStatistics() {}

  /** The cells of an open sample: its runs, then each scalar and its square. */
  static double[] open(Layout layout) {
    return CompensatedSums.create(1 + 2 * layout.scalars.size());
  }

  /** An open sample of the named scalars, as one of the layout's. */
  static double[] rearranged(double[] sample, List<String> scalars, Layout layout) {
    double[] own = open(layout);
    CompensatedSums.addCell(own, 0, sample, 0);
    for (int i = 0; i < layout.scalars.size(); i++) {
      int other = scalars.indexOf(layout.scalars.get(i).name());
      if (other >= 0) {
        CompensatedSums.addCell(own, 1 + 2 * i, sample, 1 + 2 * other);
        CompensatedSums.addCell(own, 2 + 2 * i, sample, 2 + 2 * other);
      }
    }
    return own;
  }

  static void addRun(double[] sample, List<double[]> scalars, int row) {
    CompensatedSums.add(sample, 0, 1);
    for (int i = 0; i < scalars.size(); i++) {
      double value = scalars.get(i)[row];
      CompensatedSums.add(sample, 1 + 2 * i, value);
      CompensatedSums.add(sample, 2 + 2 * i, value * value);
    }
  }

  /** Moves the sample into its block if it is complete, and says whether it was. */
  static boolean close(Layout layout, BlockSums sums, BlockSums.Sample key, double[] sample) {
    if (CompensatedSums.count(sample, 0) < layout.disorder.runsPerSample()) {
      return false;
    }
    double[] block = sums.block(key.block(), layout.width);
    for (int i = 0; i < layout.scalars.size(); i++) {
      double runs = CompensatedSums.count(sample, 1 + 2 * i);
      if (runs > 1) {
        double mean = CompensatedSums.sum(sample, 1 + 2 * i) / runs;
        double variance =
            Math.max(0, CompensatedSums.sum(sample, 2 + 2 * i) - runs * mean * mean) / (runs - 1);
        int first = layout.sampleCell(i);
        CompensatedSums.add(block, first + MEAN, mean);
        CompensatedSums.add(block, first + SQUARED_MEAN, mean * mean);
        CompensatedSums.add(block, first + VARIANCE, variance);
        CompensatedSums.add(block, first + VARIANCE_OF_MEAN, variance / runs);
      }
    }
    return true;
  }

  static Resampled within(BlockSums sums, int firstCell) {
    return sums.mean(firstCell + VARIANCE);
  }

  /** Unbiased, and so below zero now and then where the true value is small. */
  static Resampled between(BlockSums sums, int firstCell) {
    double samples = (double) sums.count(firstCell);
    return Resampled.combine(
        List.of(
            sums.mean(firstCell + MEAN),
            sums.mean(firstCell + SQUARED_MEAN),
            sums.mean(firstCell + VARIANCE_OF_MEAN)),
        means ->
            samples < 2
                ? Double.NaN
                : (means[1] - means[0] * means[0]) * samples / (samples - 1) - means[2]);
  }
}
