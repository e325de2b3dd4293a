package org.episweep.kernel.lanes;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The first level of a {@link LaneCounter}, a vector at a time. */
final class VectorAdders {
  private static final VectorSpecies<Long> SPECIES =
      LongVector.SPECIES_PREFERRED.length() > 8
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;
  private static final Class<? extends LongVector> EXACT = LongVector.zero(SPECIES).getClass();

  static final int WIDTH = SPECIES.length();
  static final int GROUP = 8 * WIDTH;

  private VectorAdders() {}

  /**
   * Adds words up bit by bit, into an eighth as many of weight 8 and one vector each of weights 1,
   * 2 and 4.
   *
   * @param length a multiple of {@link #GROUP}
   */
  static void fold(long[] words, int from, int length, long[] eights, long[] remainders) {
    LongVector ones = LongVector.zero(SPECIES);
    LongVector twos = ones;
    LongVector fours = ones;
    for (int out = 0; out < length / 8; out += WIDTH) {
      int i = from + 8 * out;
      LongVector a = LongVector.fromArray(SPECIES, words, i);
      LongVector b = LongVector.fromArray(SPECIES, words, i + WIDTH);
      LongVector c = LongVector.fromArray(SPECIES, words, i + 2 * WIDTH);
      LongVector d = LongVector.fromArray(SPECIES, words, i + 3 * WIDTH);
      LongVector e = LongVector.fromArray(SPECIES, words, i + 4 * WIDTH);
      LongVector f = LongVector.fromArray(SPECIES, words, i + 5 * WIDTH);
      LongVector g = LongVector.fromArray(SPECIES, words, i + 6 * WIDTH);
      LongVector h = LongVector.fromArray(SPECIES, words, i + 7 * WIDTH);
      // Spelled out, because a helper that the compiler declines to inline would box its vectors.
      LongVector ab = a.lanewise(XOR, b);
      LongVector cd = c.lanewise(XOR, d);
      LongVector ef = e.lanewise(XOR, f);
      LongVector gh = g.lanewise(XOR, h);
      LongVector twosA = ones.and(ab).or(a.and(b));
      ones = ones.lanewise(XOR, ab);
      LongVector twosB = ones.and(cd).or(c.and(d));
      ones = ones.lanewise(XOR, cd);
      LongVector twosC = ones.and(ef).or(e.and(f));
      ones = ones.lanewise(XOR, ef);
      LongVector twosD = ones.and(gh).or(g.and(h));
      ones = ones.lanewise(XOR, gh);
      LongVector twosAb = twosA.lanewise(XOR, twosB);
      LongVector twosCd = twosC.lanewise(XOR, twosD);
      LongVector foursA = twos.and(twosAb).or(twosA.and(twosB));
      twos = twos.lanewise(XOR, twosAb);
      LongVector foursB = twos.and(twosCd).or(twosC.and(twosD));
      twos = twos.lanewise(XOR, twosCd);
      LongVector foursAb = foursA.lanewise(XOR, foursB);
      EXACT.cast(fours.and(foursAb).or(foursA.and(foursB))).intoArray(eights, out);
      fours = fours.lanewise(XOR, foursAb);
    }
    EXACT.cast(ones).intoArray(remainders, 0);
    EXACT.cast(twos).intoArray(remainders, WIDTH);
    EXACT.cast(fours).intoArray(remainders, 2 * WIDTH);
  }
}
