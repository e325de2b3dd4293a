package org.episweep.kernel.models.reinfection;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.episweep.kernel.random.RandomStream;

/**
 * The hot loops a vector at a time. They call no helpers: a vector passed to a method that the
 * compiler declines to inline is allocated on the heap.
 */
final class VectorWordOps extends WordOps {
  private static final VectorSpecies<Long> SPECIES =
      LongVector.SPECIES_PREFERRED.length() > RandomStream.LANES
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;
  private static final Class<? extends LongVector> EXACT = LongVector.zero(SPECIES).getClass();

  private VectorWordOps() {}

  /** Typed as the superclass, so that verifying a caller does not load this class. */
  static WordOps create() {
    return new VectorWordOps();
  }

  @Override
  void expose(Block block, Direction direction, int planes, long[] infected, int margin) {
    int length = block.length;
    int first = block.first;
    int at = margin + first;
    Direction.Shift in = direction.inside();
    Direction.Shift out = direction.around();
    for (int i = 0; i < length; i += SPECIES.length()) {
      LongVector inside =
          fromArray(SPECIES, infected, at + i + in.lowWord())
              .lanewise(LSHR, in.right())
              .or(fromArray(SPECIES, infected, at + i + in.highWord()).lanewise(LSHL, in.left()));
      LongVector around =
          fromArray(SPECIES, infected, at + i + out.lowWord())
              .lanewise(LSHR, out.right())
              .or(fromArray(SPECIES, infected, at + i + out.highWord()).lanewise(LSHL, out.left()));
      LongVector edge = fromArray(SPECIES, direction.edge(), first + i);
      LongVector met =
          inside
              .lanewise(XOR, around)
              .and(edge)
              .lanewise(XOR, inside)
              .and(fromArray(SPECIES, block.picking, i));
      for (int plane = 0; plane < planes; plane++) {
        LongVector random = fromArray(SPECIES, block.random, plane * length + i);
        met = met.and(random.lanewise(XOR, broadcast(SPECIES, direction.mismatch(plane))));
      }
      EXACT.cast(fromArray(SPECIES, block.exposed, i).or(met)).intoArray(block.exposed, i);
    }
  }

  @Override
  void decide(Block block, long[] digits, long[] now, long[] next, int margin, long[] decaying) {
    int length = block.length;
    int first = block.first;
    for (int i = 0; i < length; i += SPECIES.length()) {
      LongVector infected = fromArray(SPECIES, now, margin + first + i);
      LongVector decays = fromArray(SPECIES, decaying, first + i);
      LongVector unsure = decays.and(infected).lanewise(XOR, decays);
      LongVector below = broadcast(SPECIES, 0);
      LongVector notAbove = broadcast(SPECIES, -1);
      for (int digit = 0; digit < Odds.DIGITS; digit++) {
        LongVector random = fromArray(SPECIES, block.random, digit * length + i);
        LongVector lowest = broadcast(SPECIES, digits[Odds.LOWEST + digit]);
        LongVector recovery = broadcast(SPECIES, digits[Odds.RECOVERY + digit]);
        LongVector highest = broadcast(SPECIES, digits[Odds.HIGHEST + digit]);
        LongVector low = lowest.lanewise(XOR, recovery).and(infected).lanewise(XOR, lowest);
        LongVector high = low.lanewise(XOR, highest).and(unsure).lanewise(XOR, low);
        below = random.or(low).and(below).or(random.and(low));
        notAbove = random.or(high).and(notAbove).or(random.and(high));
      }
      LongVector active = infected.or(fromArray(SPECIES, block.exposed, i));
      EXACT.cast(infected.lanewise(XOR, below.and(active))).intoArray(next, margin + first + i);
      EXACT.cast(notAbove.lanewise(XOR, below).and(active)).intoArray(block.pending, i);
    }
  }

  @Override
  void countRecoveries(
      Block block, long[] now, long[] next, int margin, long[][] decaysLeft, long[] decaying) {
    int end = block.first + block.length;
    for (int word = block.first; word < end; word += SPECIES.length()) {
      LongVector before = fromArray(SPECIES, now, margin + word);
      LongVector changed = fromArray(SPECIES, next, margin + word).lanewise(XOR, before);
      LongVector borrow = changed.and(before).and(fromArray(SPECIES, decaying, word));
      LongVector any = broadcast(SPECIES, 0);
      for (long[] digit : decaysLeft) {
        LongVector lowered = fromArray(SPECIES, digit, word).lanewise(XOR, borrow);
        EXACT.cast(lowered).intoArray(digit, word);
        borrow = borrow.and(lowered);
        any = any.or(lowered);
      }
      EXACT.cast(any).intoArray(decaying, word);
    }
  }
}
