package org.episweep.analysis.aggregate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.episweep.analysis.statistics.Resampled;

/**
 * Sums over some of one point's realizations, kept apart for each jackknife block.
 *
 * @param blocks the {@link CompensatedSums} of each block, as {@link Layout} arranges them
 * @param openSamples sums for the disorder samples of which only some runs have been seen
 */
record BlockSums(double[][] blocks, Map<BlockSums.Sample, double[]> openSamples) {
  private static final double[] EMPTY = new double[0];

  /** A disorder sample. */
  record Sample(long seed, long number, int block) {}

  static BlockSums empty() {
    double[][] blocks = new double[Resampled.BLOCKS][];
    Arrays.fill(blocks, EMPTY);
    return new BlockSums(blocks, new HashMap<>());
  }

  /** A block's cells, grown to at least this many. */
  double[] block(int index, int width) {
    if (CompensatedSums.width(blocks[index]) < width) {
      blocks[index] = Arrays.copyOf(blocks[index], CompensatedSums.DOUBLES_PER_CELL * width);
    }
    return blocks[index];
  }

  int width() {
    return Arrays.stream(blocks).mapToInt(CompensatedSums::width).max().orElse(0);
  }

  long bytes() {
    long bytes = 200L * openSamples.size();
    for (double[] block : blocks) {
      bytes += 24 + (long) Double.BYTES * block.length;
    }
    return bytes;
  }

  long count(int cell) {
    double count = 0;
    for (double[] block : blocks) {
      count += CompensatedSums.count(block, cell);
    }
    return (long) count;
  }

  Resampled mean(int cell) {
    return ratio(cell, cell);
  }

  /**
   * One cell's sum over another's count. Leaving out m of n values shifts a mean by −(S − m mean) /
   * (n − m); times √((n − m) / n), the squares of the shifts add up to an unbiased variance whether
   * or not the blocks are equal.
   */
  Resampled ratio(int sumCell, int countCell) {
    double[] total = CompensatedSums.create(1);
    for (double[] block : blocks) {
      CompensatedSums.add(total, 0, CompensatedSums.sum(block, sumCell));
    }
    double all = (double) count(countCell);
    double mean = CompensatedSums.sum(total, 0) / all;
    double[] shifts = new double[blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      double own = CompensatedSums.count(blocks[i], countCell);
      shifts[i] =
          own == all
              ? Double.NaN
              : (own * mean - CompensatedSums.sum(blocks[i], sumCell))
                  / Math.sqrt(all * (all - own));
    }
    return new Resampled(mean, shifts);
  }
}
