package org.episweep.kernel.models.outbreak;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.episweep.kernel.models.outbreak.Geometry.EAST;
import static org.episweep.kernel.models.outbreak.Geometry.NORTH;
import static org.episweep.kernel.models.outbreak.Geometry.SOUTH;
import static org.episweep.kernel.models.outbreak.Geometry.WEST;
import static org.episweep.kernel.models.outbreak.Tiles.SITES;

import java.util.Arrays;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Draws {@link Clocks} a vector of sites at a time. Each loop is a method of its own, and none
 * passes a vector to another: a call that the compiler declines to inline would box it.
 */
final class VectorClocks extends Clocks {
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final Class<? extends LongVector> EXACT_LONGS = LongVector.zero(LONGS).getClass();
  private static final Class<? extends DoubleVector> EXACT_DOUBLES =
      DoubleVector.zero(DOUBLES).getClass();
  private static final int STEP = LONGS.length();
  private static final long[] BITS = LongStream.range(0, SITES).map(i -> 1L << i).toArray();
  private static final long[] COUNTERS =
      LongStream.range(0, STEP).map(i -> i * TileWords.GAMMA).toArray();
  private static final long SIGN = Long.MIN_VALUE;

  /** Signs enter a lane from the top. This last shift moves each to the bit of its site. */
  private static final long[] PLACES = LongStream.range(0, STEP).map(i -> STEP - 1 - i).toArray();

  /** AVX2 multiplies longs so slowly that the scalar units can hash as many beside it. */
  private static final int SCALAR_WORDS = STEP == 4 ? 4 : 0;

  private final double[] degrees = new double[SITES];
  private final long[] countedBonds;

  private VectorClocks(int neighbours) {
    super(neighbours);
    countedBonds = new long[neighbours];
  }

  /** Typed as the base class, so that callers link without the Vector API. */
  static Clocks of(int neighbours) {
    return new VectorClocks(neighbours);
  }

  @Override
  void draw(long seed, long[] bonds, double lowOdds, double highOdds) {
    if (!Arrays.equals(bonds, countedBonds)) {
      System.arraycopy(bonds, 0, countedBonds, 0, neighbours);
      countBonds();
    }
    hash(seed);
    for (int first = SITES; first < points.length; first += 4 * SITES) {
      sortFour(first);
    }
    for (int pair = 0; pair < merges.length; pair += 2) {
      order(merges[pair], merges[pair + 1]);
    }
    if (neighbours == 4) {
      compareFour(bonds, lowOdds, highOdds);
      return;
    }
    findPeriods();
    for (int d = 0; d < neighbours; d++) {
      compare(d, bonds[d], lowOdds, highOdds);
    }
  }

  private void countBonds() {
    for (int site = 0; site < SITES; site += STEP) {
      LongVector bits = LongVector.fromArray(LONGS, BITS, site);
      DoubleVector degree = DoubleVector.zero(DOUBLES);
      for (long sites : countedBonds) {
        degree =
            degree.add(bits.and(~sites).sub(1).lanewise(ASHR, 63).and(ONE).reinterpretAsDoubles());
      }
      EXACT_DOUBLES.cast(degree).intoArray(degrees, site);
    }
  }

  private void hash(long seed) {
    LongVector counter = LongVector.fromArray(LONGS, COUNTERS, 0).add(seed);
    long[] words = points;
    long next = seed + STEP * TileWords.GAMMA;
    for (int i = SITES; i < words.length; i += STEP + SCALAR_WORDS) {
      LongVector x = counter.lanewise(XOR, counter.lanewise(LSHR, 30)).mul(0xBF58476D1CE4E5B9L);
      x = x.lanewise(XOR, x.lanewise(LSHR, 27)).mul(0x94D049BB133111EBL);
      EXACT_LONGS
          .cast(x.lanewise(XOR, x.lanewise(LSHR, 31)).lanewise(LSHR, 12).or(ONE))
          .intoArray(words, i);
      for (int k = 0; k < SCALAR_WORDS; k++) {
        words[i + STEP + k] = TileWords.word(next, k) >>> 12 | ONE;
      }
      counter = counter.add((STEP + SCALAR_WORDS) * TileWords.GAMMA);
      next += (STEP + SCALAR_WORDS) * TileWords.GAMMA;
    }
  }

  private void sortFour(int first) {
    for (int i = first; i < first + SITES; i += STEP) {
      LongVector a = LongVector.fromArray(LONGS, points, i);
      LongVector b = LongVector.fromArray(LONGS, points, i + SITES);
      LongVector c = LongVector.fromArray(LONGS, points, i + 2 * SITES);
      LongVector d = LongVector.fromArray(LONGS, points, i + 3 * SITES);
      LongVector firstLow = a.min(b);
      LongVector firstHigh = a.max(b);
      LongVector secondLow = c.min(d);
      LongVector secondHigh = c.max(d);
      LongVector middle = firstLow.max(secondLow);
      LongVector otherMiddle = firstHigh.min(secondHigh);
      EXACT_LONGS.cast(firstLow.min(secondLow)).intoArray(points, i);
      EXACT_LONGS.cast(middle.min(otherMiddle)).intoArray(points, i + SITES);
      EXACT_LONGS.cast(middle.max(otherMiddle)).intoArray(points, i + 2 * SITES);
      EXACT_LONGS.cast(firstHigh.max(secondHigh)).intoArray(points, i + 3 * SITES);
    }
  }

  private void order(int low, int high) {
    for (int site = 0; site < SITES; site += STEP) {
      LongVector a = LongVector.fromArray(LONGS, points, low + site);
      LongVector b = LongVector.fromArray(LONGS, points, high + site);
      EXACT_LONGS.cast(a.min(b)).intoArray(points, low + site);
      EXACT_LONGS.cast(a.max(b)).intoArray(points, high + site);
    }
  }

  private void findPeriods() {
    for (int site = 0; site < SITES; site += STEP) {
      EXACT_DOUBLES
          .cast(
              DoubleVector.broadcast(DOUBLES, 2.0)
                  .sub(
                      LongVector.fromArray(LONGS, points, neighbours * SITES + site)
                          .reinterpretAsDoubles())
                  .div(DoubleVector.fromArray(DOUBLES, degrees, site)))
          .intoArray(periods, site);
    }
  }

  /** Gathers the sign bits of delay − period × odds, as masks are slow to read on JDK 17. */
  private void compare(int direction, long bonds, double lowOdds, double highOdds) {
    LongVector low = LongVector.zero(LONGS);
    LongVector high = low;
    for (int site = 0; site < SITES; site += STEP) {
      int bond = direction * SITES + site;
      DoubleVector delay =
          LongVector.fromArray(LONGS, points, bond + SITES)
              .reinterpretAsDoubles()
              .sub(LongVector.fromArray(LONGS, points, bond).reinterpretAsDoubles());
      DoubleVector period = DoubleVector.fromArray(DOUBLES, periods, site);
      low =
          low.lanewise(LSHR, STEP)
              .or(delay.sub(period.mul(lowOdds)).reinterpretAsLongs().and(SIGN));
      high =
          high.lanewise(LSHR, STEP)
              .or(delay.sub(period.mul(highOdds)).reinterpretAsLongs().and(SIGN));
    }
    LongVector places = LongVector.fromArray(LONGS, PLACES, 0);
    early[direction] = bonds & low.lanewise(LSHR, places).reduceLanes(OR);
    late[direction] = bonds & high.lanewise(LSHR, places).reduceLanes(OR);
  }

  /** The periods and all comparisons of a lattice with 4 neighbours, in one pass. */
  private void compareFour(long[] bonds, double lowOdds, double highOdds) {
    LongVector earlyEast = LongVector.zero(LONGS);
    LongVector earlySouth = LongVector.zero(LONGS);
    LongVector earlyWest = LongVector.zero(LONGS);
    LongVector earlyNorth = LongVector.zero(LONGS);
    LongVector lateEast = LongVector.zero(LONGS);
    LongVector lateSouth = LongVector.zero(LONGS);
    LongVector lateWest = LongVector.zero(LONGS);
    LongVector lateNorth = LongVector.zero(LONGS);
    for (int site = 0; site < SITES; site += STEP) {
      DoubleVector first = LongVector.fromArray(LONGS, points, site + SITES).reinterpretAsDoubles();
      DoubleVector second =
          LongVector.fromArray(LONGS, points, site + 2 * SITES).reinterpretAsDoubles();
      DoubleVector third =
          LongVector.fromArray(LONGS, points, site + 3 * SITES).reinterpretAsDoubles();
      DoubleVector fourth =
          LongVector.fromArray(LONGS, points, site + 4 * SITES).reinterpretAsDoubles();
      DoubleVector period =
          DoubleVector.broadcast(DOUBLES, 2.0)
              .sub(fourth)
              .div(DoubleVector.fromArray(DOUBLES, degrees, site));
      EXACT_DOUBLES.cast(period).intoArray(periods, site);
      DoubleVector low = period.mul(lowOdds);
      DoubleVector high = period.mul(highOdds);
      DoubleVector east = first.sub(1.0);
      DoubleVector south = second.sub(first);
      DoubleVector west = third.sub(second);
      DoubleVector north = fourth.sub(third);
      earlyEast = earlyEast.lanewise(LSHR, STEP).or(east.sub(low).reinterpretAsLongs().and(SIGN));
      earlySouth =
          earlySouth.lanewise(LSHR, STEP).or(south.sub(low).reinterpretAsLongs().and(SIGN));
      earlyWest = earlyWest.lanewise(LSHR, STEP).or(west.sub(low).reinterpretAsLongs().and(SIGN));
      earlyNorth =
          earlyNorth.lanewise(LSHR, STEP).or(north.sub(low).reinterpretAsLongs().and(SIGN));
      lateEast = lateEast.lanewise(LSHR, STEP).or(east.sub(high).reinterpretAsLongs().and(SIGN));
      lateSouth = lateSouth.lanewise(LSHR, STEP).or(south.sub(high).reinterpretAsLongs().and(SIGN));
      lateWest = lateWest.lanewise(LSHR, STEP).or(west.sub(high).reinterpretAsLongs().and(SIGN));
      lateNorth = lateNorth.lanewise(LSHR, STEP).or(north.sub(high).reinterpretAsLongs().and(SIGN));
    }
    LongVector places = LongVector.fromArray(LONGS, PLACES, 0);
    early[EAST] = bonds[EAST] & earlyEast.lanewise(LSHR, places).reduceLanes(OR);
    early[SOUTH] = bonds[SOUTH] & earlySouth.lanewise(LSHR, places).reduceLanes(OR);
    early[WEST] = bonds[WEST] & earlyWest.lanewise(LSHR, places).reduceLanes(OR);
    early[NORTH] = bonds[NORTH] & earlyNorth.lanewise(LSHR, places).reduceLanes(OR);
    late[EAST] = bonds[EAST] & lateEast.lanewise(LSHR, places).reduceLanes(OR);
    late[SOUTH] = bonds[SOUTH] & lateSouth.lanewise(LSHR, places).reduceLanes(OR);
    late[WEST] = bonds[WEST] & lateWest.lanewise(LSHR, places).reduceLanes(OR);
    late[NORTH] = bonds[NORTH] & lateNorth.lanewise(LSHR, places).reduceLanes(OR);
  }
}
