package org.episweep.kernel.protocol;

import static org.episweep.kernel.model.Column.BINS;

/** The integrated autocorrelation time ½ + Σ C(t)/C(0), from a series averaged over short cells. */
final class Autocorrelation {
  /** The sum over lags stops at this many times its own result; later lags are mostly noise. */
  private static final double WINDOW = 6;

  /** Partial sums of the deviations from the mean. */
  private final double[] partial;

  /** For series of so many cells. */
  Autocorrelation(int count) {
    partial = new double[count + 1];
  }

  /**
   * One estimate from each bin, all with the same window.
   *
   * @param cells means over cells of equal length, a multiple of the number of bins
   * @param variance that of a single sweep's value
   */
  double[] byBin(double[] cells, double sweepsPerCell, double variance) {
    int count = cells.length;
    double mean = mean(cells);
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += cells[i] - mean;
      partial[i + 1] = total;
    }
    for (int window = 1; ; window += 1 + window / 2) {
      // Taking out the run's own mean removes this share of the sum.
      double removed = (2.0 * window + 1) / count;
      double scale = sweepsPerCell * BINS / (2 * variance * count * (1 - removed));
      double[] bins = new double[BINS];
      int i = 0;
      for (int bin = 0; bin < BINS; bin++) {
        double sum = 0;
        for (int end = i + count / BINS; i < end; i++) {
          double near = partial[Math.min(count, i + window + 1)] - partial[Math.max(0, i - window)];
          sum += (cells[i] - mean) * near;
        }
        bins[bin] = sum * scale;
      }
      if (window * sweepsPerCell >= WINDOW * mean(bins) || window >= count / 16) {
        return bins;
      }
    }
  }

  /** A plain sum, since that of a stream is compensated differently from one JDK to the next. */
  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
