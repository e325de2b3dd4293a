package org.episweep.kernel.random;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.episweep.kernel.random.RandomStream.LANES;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** Advances the generators of a {@link RandomStream} a vector at a time. */
final class VectorXoshiro {
  private static final VectorSpecies<Long> SPECIES =
      LongVector.SPECIES_PREFERRED.length() > LANES
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;
  private static final Class<? extends LongVector> EXACT = LongVector.zero(SPECIES).getClass();

  private VectorXoshiro() {}

  static void fill(long[] state, long[] words, int count) {
    for (int lane = 0; lane < LANES; lane += SPECIES.length()) {
      LongVector s0 = LongVector.fromArray(SPECIES, state, lane);
      LongVector s1 = LongVector.fromArray(SPECIES, state, LANES + lane);
      LongVector s2 = LongVector.fromArray(SPECIES, state, 2 * LANES + lane);
      LongVector s3 = LongVector.fromArray(SPECIES, state, 3 * LANES + lane);
      for (int i = lane; i < count; i += LANES) {
        LongVector sum = s0.add(s3);
        EXACT.cast(sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0)).intoArray(words, i);
        LongVector shifted = s1.lanewise(LSHL, 17);
        s2 = s2.lanewise(XOR, s0);
        s3 = s3.lanewise(XOR, s1);
        s1 = s1.lanewise(XOR, s2);
        s0 = s0.lanewise(XOR, s3);
        s2 = s2.lanewise(XOR, shifted);
        s3 = s3.lanewise(LSHL, 45).or(s3.lanewise(LSHR, 19));
      }
      EXACT.cast(s0).intoArray(state, lane);
      EXACT.cast(s1).intoArray(state, LANES + lane);
      EXACT.cast(s2).intoArray(state, 2 * LANES + lane);
      EXACT.cast(s3).intoArray(state, 3 * LANES + lane);
    }
  }
}
