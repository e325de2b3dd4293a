package org.episweep.kernel.models.outbreak;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.episweep.kernel.models.outbreak.Moves.LOW_HALF;

import java.lang.invoke.MethodHandle;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.episweep.kernel.lanes.HotLoops;

/** Decodes {@link Moves} a vector at a time. */
final class VectorMoves {
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  private static final Class<? extends LongVector> EXACT = LongVector.zero(LONGS).getClass();

  /** Makes every step of a table positive. */
  private static final int BIAS = 2;

  private static final long STEPS_X = packed(Geometry.DX);
  private static final long STEPS_Y = packed(Geometry.DY);

  private static final VectorMoves DECODER = new VectorMoves();

  /** Inlined into a large caller, the loop would box its vectors. */
  private final MethodHandle loop = HotLoops.find(VectorMoves.class);

  private VectorMoves() {}

  /** Four bits for each direction, the first at the top: a table that shifts can read. */
  private static long packed(int[] steps) {
    long table = 0;
    for (int d = 0; d < steps.length; d++) {
      table |= (long) (steps[d] + BIAS) << (60 - 4 * d);
    }
    return table;
  }

  static void decode(long[] words, long[] moves, Geometry geometry, long threshold) {
    try {
      DECODER.loop.invokeExact(words, moves, geometry, threshold);
    } catch (Throwable thrown) {
      throw HotLoops.unchecked(thrown);
    }
  }

  /** AVX2 cannot multiply longs, so each product is taken in the low int of its long. */
  static void loop(long[] words, long[] moves, Geometry geometry, long threshold) {
    int neighbours = geometry.neighbours();
    int side = geometry.side();
    int constant = (-BIAS * (side + 1) << Moves.OFFSET_SHIFT) + 1;
    for (int i = 0; i < words.length; i += LONGS.length()) {
      LongVector word = LongVector.fromArray(LONGS, words, i);
      LongVector low = word.and(LOW_HALF);
      IntVector mixed = low.reinterpretAsInts().mul((int) Moves.GOLDEN);
      IntVector carry = mixed.and(0xFFFF).mul(neighbours).lanewise(LSHR, 16);
      IntVector direction = mixed.lanewise(LSHR, 16).mul(neighbours).add(carry).lanewise(LSHR, 16);
      LongVector place = direction.lanewise(LSHL, 2).reinterpretAsLongs();
      IntVector x =
          LongVector.broadcast(LONGS, STEPS_X)
              .lanewise(LSHL, place)
              .lanewise(LSHR, 60)
              .reinterpretAsInts();
      IntVector y =
          LongVector.broadcast(LONGS, STEPS_Y)
              .lanewise(LSHL, place)
              .lanewise(LSHR, 60)
              .reinterpretAsInts();
      LongVector attempt =
          y.mul(side)
              .add(x)
              .lanewise(LSHL, Moves.OFFSET_SHIFT)
              .or(direction.lanewise(LSHL, Sites.SOURCE_SHIFT))
              .add(constant)
              .reinterpretAsLongs();
      LongVector recovers = low.sub(threshold).lanewise(LSHR, 32).and(Moves.RECOVERS);
      EXACT.cast(word.and(~LOW_HALF).or(attempt.and(LOW_HALF)).or(recovers)).intoArray(moves, i);
    }
  }
}
