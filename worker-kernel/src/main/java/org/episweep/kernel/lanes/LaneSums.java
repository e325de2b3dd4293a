package org.episweep.kernel.lanes;

import org.episweep.kernel.random.Vectors;

/**
 * Arithmetic on arrays by lane. On a small lattice it costs as much as the sweep that it follows.
 */
public final class LaneSums {
  private LaneSums() {}

  /** Adds the first four powers of the counts to as many sums, and leaves the counts as doubles. */
  public static void addPowers(int[] counts, double[] converted, double[][] sums) {
    int first = Vectors.USABLE ? VectorSums.addPowers(counts, converted, sums) : 0;
    for (int lane = first; lane < counts.length; lane++) {
      double count = counts[lane];
      double square = count * count;
      converted[lane] = count;
      sums[0][lane] += count;
      sums[1][lane] += square;
      sums[2][lane] += square * count;
      sums[3][lane] += square * square;
    }
  }

  public static void add(double[] values, double[] sums) {
    for (int lane = Vectors.USABLE ? VectorSums.add(values, sums) : 0; lane < sums.length; lane++) {
      sums[lane] += values[lane];
    }
  }

  /** Turns counts into shares of the sites. */
  public static void divide(int[] counts, double sites, double[] shares) {
    int first = Vectors.USABLE ? VectorSums.divide(counts, sites, shares) : 0;
    for (int lane = first; lane < counts.length; lane++) {
      shares[lane] = counts[lane] / sites;
    }
  }
}
