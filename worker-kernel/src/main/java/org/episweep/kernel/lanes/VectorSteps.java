package org.episweep.kernel.lanes;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.episweep.kernel.lattice.Torus;

/**
 * Finds the sites and neighbours of {@link TorusSteps} a vector at a time.
 *
 * <p>AVX2 can neither multiply longs nor shift their sign, so the work is done in ints. A site's 33
 * bits are a fraction in a coarse part of 16 bits and a fine one of 17. Each multiplication by the
 * side moves one coordinate out of its top, and what remains at the end decides on rejection. The
 * loops share no helpers, since a call that the compiler declines to inline boxes its vectors.
 */
final class VectorSteps {
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final Class<? extends IntVector> EXACT = IntVector.zero(INTS).getClass();
  private static final long LOW = 0xFFFF_FFFFL;
  private static final int COARSE = (1 << 16) - 1;
  private static final int FINE = (1 << 17) - 1;
  private static final int DIRECTION = (int) TorusSteps.DIRECTION_MASK;

  /** Times the fine part, this still fits in 32 bits. Only a ring can be longer. */
  private static final int LONGEST_SIDE = 1 << 15;

  private VectorSteps() {}

  /** Returns false if some word may have to be drawn again. */
  static boolean decode(
      Torus torus, long siteExcess, long directionExcess, long[] words, int count, int[] choices) {
    if (torus.side() > LONGEST_SIDE) {
      return torus.dimension() == 1
          && decodeLongRing(torus.side(), siteExcess, words, count, choices);
    }
    if (torus.dimension() == 2 && Integer.bitCount(torus.side()) == 1) {
      decodeBinarySquare(torus.side(), words, count, choices);
      return true;
    }

    return torus.dimension() == 2
        ? decodeSquare(torus.side(), (int) siteExcess, words, count, choices)
        : decodeAny(torus, (int) siteExcess, (int) directionExcess, words, count, choices);
  }

  private static boolean decodeSquare(
      int side, int siteExcess, long[] words, int count, int[] choices) {
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int i = 0; i < count; i += INTS.length()) {
      int j = i + LONGS.length();
      LongVector first = LongVector.fromArray(LONGS, words, i);
      LongVector second = LongVector.fromArray(LONGS, words, j);
      IntVector high = first.lanewise(LSHR, 32).or(second.and(~LOW)).reinterpretAsInts();
      IntVector low = first.and(LOW).or(second.lanewise(LSHL, 32)).reinterpretAsInts();

      // All ones where the move is along the second axis, and where it is downwards.
      IntVector across = low.add(low).lanewise(ASHR, 31);
      IntVector down = low.lanewise(LSHL, 2).lanewise(ASHR, 31);
      IntVector step = across.and(side - 1).add(1).lanewise(XOR, down).sub(down);
      IntVector back = step.mul(side);
      IntVector edge = down.not().and(side - 1);

      IntVector bits = high.add(high).or(low.lanewise(LSHR, 31));
      // The remainder without its top bit, which at worst doubles the false alarms.
      least = least.min(bits.mul(side * side).add(Integer.MIN_VALUE));
      IntVector fine = bits.and(FINE).mul(side);
      IntVector coarse = high.lanewise(LSHR, 16).mul(side).add(fine.lanewise(LSHR, 17));
      IntVector row = coarse.lanewise(LSHR, 16);
      fine = fine.and(FINE).mul(side);
      coarse = coarse.and(COARSE).mul(side).add(fine.lanewise(LSHR, 17));
      IntVector column = coarse.lanewise(LSHR, 16);
      IntVector site = row.mul(side).add(column);

      IntVector place = column.lanewise(XOR, column.lanewise(XOR, row).and(across));
      IntVector wraps = place.lanewise(XOR, edge).sub(1).lanewise(ASHR, 31);
      LongVector from = site.reinterpretAsLongs();
      LongVector to = site.add(step).sub(wraps.and(back)).reinterpretAsLongs();
      EXACT
          .cast(from.and(LOW).or(to.lanewise(LSHL, 32)).reinterpretAsInts())
          .intoArray(choices, 2 * i);
      EXACT
          .cast(from.lanewise(LSHR, 32).or(to.and(~LOW)).reinterpretAsInts())
          .intoArray(choices, 2 * j);
      EXACT.cast(first.reinterpretAsInts()).intoArray(choices, 2 * i + TorusSteps.UNIFORM);
      EXACT.cast(second.reinterpretAsInts()).intoArray(choices, 2 * j + TorusSteps.UNIFORM);
    }
    return least.reduceLanes(VectorOperators.MIN) >= Integer.MIN_VALUE + siteExcess;
  }

  /** Where the side is a power of two, the coordinates are fields of the word's top bits. */
  private static void decodeBinarySquare(int side, long[] words, int count, int[] choices) {
    int dropped = Integer.numberOfLeadingZeros(side * side - 1);
    for (int i = 0; i < count; i += LONGS.length()) {
      IntVector word = LongVector.fromArray(LONGS, words, i).reinterpretAsInts();
      EXACT.cast(word).intoArray(choices, 2 * i + TorusSteps.UNIFORM);
      LongVector whole = word.reinterpretAsLongs();
      LongVector site = whole.lanewise(LSHR, 32 + dropped);
      // The move is worked out in the high halves, and the field leaves the low ones alone.
      IntVector turns = whole.lanewise(LSHL, 33).reinterpretAsInts();
      IntVector across = turns.lanewise(ASHR, 31);
      IntVector down = turns.add(turns).lanewise(ASHR, 31);
      IntVector step = across.and(side - 1).add(1).lanewise(XOR, down).sub(down);
      IntVector field =
          across
              .reinterpretAsLongs()
              .and(((long) side * side - 1) << 32)
              .lanewise(XOR, (side - 1L) << 32)
              .reinterpretAsInts();
      IntVector both = site.or(site.lanewise(LSHL, 32)).reinterpretAsInts();
      IntVector moved = both.add(step).lanewise(XOR, both).and(field);
      EXACT.cast(both.lanewise(XOR, moved)).intoArray(choices, 2 * i);
    }
  }

  private static boolean decodeAny(
      Torus torus, int siteExcess, int directionExcess, long[] words, int count, int[] choices) {
    int side = torus.side();
    int dimension = torus.dimension();
    // Remainders are compared without their last two bits, so that they fit in an int.
    int excess = (siteExcess + 3) / 4;
    IntVector rejected = IntVector.zero(INTS);
    for (int i = 0; i < count; i += INTS.length()) {
      int j = i + LONGS.length();
      LongVector first = LongVector.fromArray(LONGS, words, i);
      LongVector second = LongVector.fromArray(LONGS, words, j);
      IntVector high = first.lanewise(LSHR, 32).or(second.and(~LOW)).reinterpretAsInts();
      IntVector low = first.and(LOW).or(second.lanewise(LSHL, 32)).reinterpretAsInts();

      IntVector direction =
          low.lanewise(LSHR, TorusSteps.UNIFORM_BITS).and(DIRECTION).mul(2 * dimension);
      IntVector along = direction.lanewise(LSHR, TorusSteps.DIRECTION_BITS + 1);
      IntVector down = direction.lanewise(LSHL, 31 - TorusSteps.DIRECTION_BITS).lanewise(ASHR, 31);
      IntVector edge = down.not().and(side - 1);
      IntVector fine = high.add(high).or(low.lanewise(LSHR, 31));
      IntVector coarse = high.lanewise(LSHR, 16);
      IntVector site = IntVector.zero(INTS);
      IntVector offset = site;
      for (int axis = dimension - 1; axis >= 0; axis--) {
        fine = fine.and(FINE).mul(side);
        coarse = coarse.and(COARSE).mul(side).add(fine.lanewise(LSHR, 17));
        IntVector place = coarse.lanewise(LSHR, 16);
        IntVector chosen = along.lanewise(XOR, axis).sub(1).lanewise(ASHR, 31);
        IntVector wraps = place.lanewise(XOR, edge).sub(1).lanewise(ASHR, 31);
        site = site.mul(side).add(place);
        offset = offset.mul(side).add(wraps.and(-side).add(1).and(chosen));
      }
      IntVector rest = coarse.and(COARSE).lanewise(LSHL, 15).or(fine.and(FINE).lanewise(LSHR, 2));
      rejected = rejected.or(rest.sub(excess)).or(direction.and(DIRECTION).sub(directionExcess));

      LongVector from = site.reinterpretAsLongs();
      LongVector to = site.add(offset.mul(down.or(1))).reinterpretAsLongs();
      EXACT
          .cast(from.and(LOW).or(to.lanewise(LSHL, 32)).reinterpretAsInts())
          .intoArray(choices, 2 * i);
      EXACT
          .cast(from.lanewise(LSHR, 32).or(to.and(~LOW)).reinterpretAsInts())
          .intoArray(choices, 2 * j);
      EXACT.cast(first.reinterpretAsInts()).intoArray(choices, 2 * i + TorusSteps.UNIFORM);
      EXACT.cast(second.reinterpretAsInts()).intoArray(choices, 2 * j + TorusSteps.UNIFORM);
    }
    return rejected.reduceLanes(VectorOperators.OR) >= 0;
  }

  private static boolean decodeLongRing(
      long side, long siteExcess, long[] words, int count, int[] choices) {
    LongVector rejected = LongVector.zero(LONGS);
    for (int i = 0; i < count; i += LONGS.length()) {
      LongVector word = LongVector.fromArray(LONGS, words, i);
      LongVector scaled = word.lanewise(LSHR, 64 - TorusSteps.SITE_BITS).mul(side);
      rejected = rejected.or(scaled.and(TorusSteps.SITE_MASK).sub(siteExcess));
      LongVector site = scaled.lanewise(LSHR, TorusSteps.SITE_BITS);
      // Every move is made downwards: up by one is down by the side less one.
      LongVector up =
          word.lanewise(LSHR, TorusSteps.UNIFORM_BITS + TorusSteps.DIRECTION_BITS - 1)
              .and(1)
              .sub(1);
      LongVector back = site.sub(up.and(side - 2).add(1));
      LongVector neighbour = back.add(back.lanewise(LSHR, 32).and(side));
      EXACT
          .cast(site.or(neighbour.lanewise(LSHL, 32)).reinterpretAsInts())
          .intoArray(choices, 2 * i);
      EXACT.cast(word.reinterpretAsInts()).intoArray(choices, 2 * i + TorusSteps.UNIFORM);
    }
    return rejected.reduceLanes(VectorOperators.OR) >= 0;
  }
}
