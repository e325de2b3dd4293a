package org.episweep.kernel.lanes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The adders of a {@link LaneCounter}, a vector at a time. */
final class VectorAdders {
  private static final VectorSpecies<Long> SPECIES =
      LongVector.SPECIES_PREFERRED.length() > 8
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;
  private static final Class<? extends LongVector> EXACT = LongVector.zero(SPECIES).getClass();

  static final int WIDTH = SPECIES.length();
  static final int GROUP = 8 * WIDTH;

  /** The words of weights 1, 2 and 4, which come first in what a fold leaves. */
  static final int REMAINDERS = 3 * WIDTH;

  /** With more words of weight 8, a byte could overflow. */
  static final int MOST_TALLIED = 31 * WIDTH;

  private static final long LOW_BITS = 0x0101010101010101L;

  private VectorAdders() {}

  /**
   * Adds words up bit by bit, into an eighth as many of weight 8 and one vector each of weights 1,
   * 2 and 4.
   *
   * @param length a multiple of {@link #GROUP}
   */
  static void fold(long[] words, int from, int length, long[] folded) {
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
      EXACT.cast(fours.and(foursAb).or(foursA.and(foursB))).intoArray(folded, REMAINDERS + out);
      fours = fours.lanewise(XOR, foursAb);
    }
    EXACT.cast(ones).intoArray(folded, 0);
    EXACT.cast(twos).intoArray(folded, WIDTH);
    EXACT.cast(fours).intoArray(folded, 2 * WIDTH);
  }

  /**
   * Adds up what a fold has left. Byte j of the vector i of the result counts the lane 8j + i.
   *
   * @param count of the words of weight 8; at most {@link #MOST_TALLIED}
   */
  static void tally(long[] folded, int count, long[] bytes) {
    LongVector bit0 = LongVector.zero(SPECIES);
    LongVector bit1 = LongVector.zero(SPECIES);
    LongVector bit2 = LongVector.zero(SPECIES);
    LongVector bit3 = LongVector.zero(SPECIES);
    LongVector bit4 = LongVector.zero(SPECIES);
    LongVector bit5 = LongVector.zero(SPECIES);
    LongVector bit6 = LongVector.zero(SPECIES);
    LongVector bit7 = LongVector.zero(SPECIES);
    for (int i = 0; i < REMAINDERS + count; i += WIDTH) {
      LongVector word = LongVector.fromArray(SPECIES, folded, i);
      int power = Math.min(3, i / WIDTH);
      bit0 = bit0.add(word.and(LOW_BITS).lanewise(LSHL, power));
      bit1 = bit1.add(word.lanewise(LSHR, 1).and(LOW_BITS).lanewise(LSHL, power));
      bit2 = bit2.add(word.lanewise(LSHR, 2).and(LOW_BITS).lanewise(LSHL, power));
      bit3 = bit3.add(word.lanewise(LSHR, 3).and(LOW_BITS).lanewise(LSHL, power));
      bit4 = bit4.add(word.lanewise(LSHR, 4).and(LOW_BITS).lanewise(LSHL, power));
      bit5 = bit5.add(word.lanewise(LSHR, 5).and(LOW_BITS).lanewise(LSHL, power));
      bit6 = bit6.add(word.lanewise(LSHR, 6).and(LOW_BITS).lanewise(LSHL, power));
      bit7 = bit7.add(word.lanewise(LSHR, 7).and(LOW_BITS).lanewise(LSHL, power));
    }
    EXACT.cast(bit0).intoArray(bytes, 0);
    EXACT.cast(bit1).intoArray(bytes, WIDTH);
    EXACT.cast(bit2).intoArray(bytes, 2 * WIDTH);
    EXACT.cast(bit3).intoArray(bytes, 3 * WIDTH);
    EXACT.cast(bit4).intoArray(bytes, 4 * WIDTH);
    EXACT.cast(bit5).intoArray(bytes, 5 * WIDTH);
    EXACT.cast(bit6).intoArray(bytes, 6 * WIDTH);
    EXACT.cast(bit7).intoArray(bytes, 7 * WIDTH);
  }
}
