package org.episweep.kernel.lanes;

import org.episweep.kernel.random.Vectors;

/** Counts the set bits at each position of many words, with a tree of carry-save adders. */
public final class LaneCounter {
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long LOW_BYTES = 0x00FF00FF00FF00FFL;
  private static final int GROUP = 8;
  private static final int VECTORS_FROM = 64;

  /** So many words at a time cannot overflow a short. */
  private static final int CHUNK = 1 << 13;

  /** Byte j of word i counts the lane 8j + i. */
  private final long[] bytes = new long[8];

  /** Short j of word i counts the lane 16j + i. */
  private final long[] shorts = new long[16];

  private final long[] folded =
      new long[Vectors.USABLE ? VectorAdders.REMAINDERS + CHUNK / GROUP : 0];
  private final long[] tallies = new long[Vectors.USABLE ? 8 * VectorAdders.WIDTH : 0];

  private final int[] totals = new int[Long.SIZE];

  /** Sets counts[lane] to the number of words with that bit. */
  public void count(long[] words, int[] counts) {
    int from = 0;
    do {
      fold(words, from, Math.min(words.length, from + CHUNK), 0);
      int kept = from == 0 ? 0 : -1;
      for (int i = 0; i < 16; i++) {
        long four = shorts[i];
        shorts[i] = 0;
        totals[i] = (totals[i] & kept) + (char) four;
        totals[i + 16] = (totals[i + 16] & kept) + (char) (four >>> 16);
        totals[i + 32] = (totals[i + 32] & kept) + (char) (four >>> 32);
        totals[i + 48] = (totals[i + 48] & kept) + (char) (four >>> 48);
      }
      from += CHUNK;
    } while (from < words.length);
    System.arraycopy(totals, 0, counts, 0, counts.length);
  }

  /** Adds words to the shorts, each with a weight of 2 to this power. */
  private void fold(long[] words, int from, int to, int weight) {
    int length =
        Vectors.USABLE && to - from >= VECTORS_FROM ? (to - from) & -VectorAdders.GROUP : 0;
    accumulate(words, from + length, to, weight);
    if (length > 0) {
      // A fold may overwrite its own input, since it reads ahead of what it writes.
      VectorAdders.fold(words, from, length, folded);
      int eights = length / GROUP;
      boolean few = eights <= VectorAdders.MOST_TALLIED;
      VectorAdders.tally(folded, few ? eights : 0, tallies);
      for (int i = 0; i < 8; i++) {
        long even = 0;
        long odd = 0;
        for (int k = 0; k < VectorAdders.WIDTH; k++) {
          even += tallies[i * VectorAdders.WIDTH + k] & LOW_BYTES;
          odd += tallies[i * VectorAdders.WIDTH + k] >>> 8 & LOW_BYTES;
        }
        shorts[i] += even << weight;
        shorts[8 + i] += odd << weight;
      }
      if (!few) {
        fold(folded, VectorAdders.REMAINDERS, VectorAdders.REMAINDERS + eights, weight + 3);
      }
    }
  }

  private void accumulate(long[] words, int from, int to, int weight) {
    if (from == to) {
      return;
    }
    long ones = 0;
    long twos = 0;
    long fours = 0;
    int i = from;
    while (to - i >= GROUP) {
      int end = i + GROUP * Math.min(255, (to - i) / GROUP);
      for (; i < end; i += GROUP) {
        long twosA = majority(ones, words[i], words[i + 1]);
        ones ^= words[i] ^ words[i + 1];
        long twosB = majority(ones, words[i + 2], words[i + 3]);
        ones ^= words[i + 2] ^ words[i + 3];
        long foursA = majority(twos, twosA, twosB);
        twos ^= twosA ^ twosB;
        twosA = majority(ones, words[i + 4], words[i + 5]);
        ones ^= words[i + 4] ^ words[i + 5];
        twosB = majority(ones, words[i + 6], words[i + 7]);
        ones ^= words[i + 6] ^ words[i + 7];
        long foursB = majority(twos, twosA, twosB);
        twos ^= twosA ^ twosB;
        add(majority(fours, foursA, foursB), 0);
        fours ^= foursA ^ foursB;
      }
      spill(weight + 3);
    }
    for (; i < to; i++) {
      add(words[i], 0);
    }
    add(ones, 0);
    add(twos, 1);
    add(fours, 2);
    spill(weight);
  }

  private static long majority(long a, long b, long c) {
    return (a & (b ^ c)) | (b & c);
  }

  private void add(long word, int power) {
    for (int bit = 0; bit < 8; bit++) {
      bytes[bit] += (word >>> bit & LOW_BITS) << power;
    }
  }

  private void spill(int weight) {
    for (int i = 0; i < 8; i++) {
      shorts[i] += (bytes[i] & LOW_BYTES) << weight;
      shorts[8 + i] += (bytes[i] >>> 8 & LOW_BYTES) << weight;
      bytes[i] = 0;
    }
  }
}
