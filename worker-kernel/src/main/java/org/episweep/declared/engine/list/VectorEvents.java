package org.episweep.declared.engine.list;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.episweep.kernel.random.RandomStream;
import org.episweep.kernel.random.Uniforms;

/**
 * Decodes the events of a burst a vector at a time. Bursts are too short for the loops that the
 * compiler would make, which begin and end one event at a time.
 */
final class VectorEvents {
  /** No longer than the multiple to which random words are padded. */
  private static final VectorSpecies<Long> SPECIES =
      LongVector.SPECIES_PREFERRED.length() > RandomStream.LANES
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;

  private static final Class<? extends LongVector> EXACT = LongVector.zero(SPECIES).getClass();

  private VectorEvents() {}

  /** As {@link EventClock#passEdge}. */
  static long passEdge(long[] uniforms, int count, long last, long kept, long[] kinds) {
    LongVector passed = LongVector.zero(SPECIES);
    for (int i = 0; i < count; i += SPECIES.length()) {
      LongVector above =
          LongVector.fromArray(SPECIES, uniforms, i)
              .lanewise(LSHR, 2)
              .add(~last)
              .not()
              .lanewise(LSHR, 63);
      passed = passed.add(above);
      EXACT.cast(LongVector.fromArray(SPECIES, kinds, i).and(kept).add(above)).intoArray(kinds, i);
    }
    return passed.reduceLanes(VectorOperators.ADD);
  }

  /** As {@link InteriorEvents#decode}. */
  static void decode(
      long[] words,
      long[] kinds,
      int count,
      long slots,
      long degree,
      long firstPairKind,
      long[] events) {
    for (int i = 0; i < count; i += SPECIES.length()) {
      LongVector word = LongVector.fromArray(SPECIES, words, i);
      LongVector kind = LongVector.fromArray(SPECIES, kinds, i);
      LongVector spread =
          word.lanewise(LSHR, 32)
              .mul(slots)
              .add(word.and(Uniforms.FRACTION).mul(slots).lanewise(LSHR, 32));
      LongVector way = spread.and(Uniforms.FRACTION).mul(degree).lanewise(LSHR, 32);
      LongVector moves = kind.sub(firstPairKind).not().lanewise(LSHR, 63);
      EXACT
          .cast(
              spread
                  .and(~Uniforms.FRACTION)
                  .or(kind.lanewise(LSHL, InteriorEvents.KIND_SHIFT))
                  .or(way.add(way))
                  .or(moves))
          .intoArray(events, i);
    }
  }
}
