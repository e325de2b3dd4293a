package org.episweep.declared.engine.percolation;

import java.util.stream.IntStream;
import org.episweep.declared.engine.Draws;
import org.episweep.kernel.random.Exponential;
import org.episweep.kernel.random.StreamKey;

/**
 * Exponential variates of mean 1 for a site and its bonds, in two steps. One hash puts the site and
 * four bonds into cells of equal probability, which nearly always tells whether a variate is below
 * a given reach. Only where it does not is the variate placed within its cell.
 */
final class BondVariates {
  static final int BONDS_PER_HASH = 4;

  /** Each bond has a field of this many bits in a word of cells, and in a mask its top one. */
  static final int FIELD = 11;

  static final int CELLS = 1 << FIELD - 1;
  private static final long ONES = 1L | 1L << FIELD | 1L << 2 * FIELD | 1L << 3 * FIELD;

  /** The mask of all four bonds. */
  static final long TOPS = ONES << FIELD - 1;

  /** Times a mask, it brings the four bits together at the top. */
  private static final long GATHER = 1L << 50 | 1L << 40 | 1L << 30 | 1L << 20;

  /** Where each cell begins. */
  private static final double[] EDGES =
      IntStream.rangeClosed(0, CELLS)
          .mapToDouble(cell -> Math.abs(StrictMath.log(1 - (double) cell / CELLS)))
          .toArray();

  // A reach is known by its step: its exponent and first nine binary digits as a float.
  private static final int DROPPED_BITS = 15;
  private static final int STEPS = 1 << 16;

  /** By step, the last cell that begins below all the doubles that are rounded into it. */
  private static final char[] CELL_OF_STEP = new char[STEPS + 1];

  static {
    int cell = 0;
    for (int step = 1; step <= STEPS; step++) {
      float below = Float.intBitsToFloat((step << DROPPED_BITS) - 1);
      while (cell < CELLS - 1 && EDGES[cell + 1] < below) {
        cell++;
      }
      CELL_OF_STEP[step] = (char) cell;
    }
  }

  private BondVariates() {}

  /** The cells of the bonds from this way on, which is a multiple of four; the first is lowest. */
  static long cells(long key, int site, int way) {
    return cellsOf(Draws.ofSite(keyOfWay(key, way), site));
  }

  /** That of the first four bonds is the route's own. */
  static long keyOfWay(long key, int way) {
    return key + StreamKey.mix(way);
  }

  static long cellsOf(long hash) {
    return hash & (CELLS - 1) * ONES;
  }

  /** A mask of bonds whose variates are certain to be below the reach. */
  static long surelyBelow(long cells, double reach) {
    return before(cells, cellsBelow(reach));
  }

  /** A mask that has all bonds whose variates are below the reach, and few others. */
  static long perhapsBelow(long cells, double reach) {
    return before(cells, cellsReached(reach));
  }

  /** A number of cells that lie wholly below the reach. */
  static int cellsBelow(double reach) {
    return CELL_OF_STEP[step(reach)];
  }

  /** A number of cells that hold all that is below the reach. */
  static int cellsReached(double reach) {
    return CELL_OF_STEP[step(reach) + 1] + 1;
  }

  /** A mask as a number, with a bit for each of the four bonds. */
  static int asSet(long mask) {
    return (int) (mask * GATHER >>> Long.SIZE - BONDS_PER_HASH);
  }

  /** Where a cell begins. */
  static double edge(int cell) {
    return EDGES[cell];
  }

  /**
   * The cell of a site's own variate. It takes bits that bonds do not, so one hash can serve both.
   */
  static int ownCellOf(long hash) {
    return (int) (hash >>> Long.numberOfLeadingZeros(CELLS - 1));
  }

  /** A site's own variate. */
  static double ofSite(long key, int site) {
    long hash = Draws.ofSite(key, site);
    return within(ownCellOf(hash), Exponential.of(StreamKey.mix(hash)));
  }

  private static int step(double reach) {
    return Float.floatToRawIntBits((float) reach) >>> DROPPED_BITS & STEPS - 1;
  }

  /** A mask of the bonds in earlier cells than this one. */
  static long before(long cells, long cell) {
    return ~((cells | TOPS) - cell * ONES) & TOPS;
  }

  static double of(long key, int site, int way) {
    int place = way % BONDS_PER_HASH;
    int cell = (int) (cells(key, site, way - place) >>> place * FIELD) & CELLS - 1;
    return within(cell, Draws.exponential(key, (long) way << 32 | site));
  }

  private static double within(int cell, double exponential) {
    double width = EDGES[cell + 1] - EDGES[cell];
    // An exponential has no memory, so its remainder is one that is cut off at the divisor.
    double within = exponential - (cell == CELLS - 1 ? 0 : Math.floor(exponential / width) * width);
    return Math.min(EDGES[cell + 1], EDGES[cell] + Math.max(0, within));
  }
}
