package org.episweep.kernel.protocol;

import java.util.Arrays;
import org.episweep.kernel.random.Uniforms;
import org.episweep.kernel.state.Archive;
import org.episweep.kernel.state.Resumable;

/**
 * The earlier configurations from which a run restarts, in the population's slots. How far back it
 * reaches depends only on the share of the run that has passed, and so not on the unit of time. All
 * lanes save at the same ticks, which keeps them correlated.
 */
final class RestartHistory implements Resumable {
  /** The other slots form a ring. */
  private static final int START_SLOT = 0;

  /**
   * Where remnants may be unable to grow back, such as one species of two or sites that need a
   * partner, so many of a lane's first restarts go back to the start, if they come early in the
   * warm-up. The short history of that time may hold only remnants, and would keep to them.
   */
  private static final int FRESH_STARTS = 4;

  /** A shorter memory has more bias, and a longer one would tie more of the bins together. */
  private static final int MEMORIES_IN_RUN = 8;

  /**
   * Configurations of the next few ticks add little to one that is kept, and saving one costs a
   * tenth of a small lattice's tick. So they are passed over once the memory holds enough without.
   */
  private static final int CLOSE_TICKS = 8;

  private static final int ENOUGH_KEPT = 256;

  private final Population population;
  private final long longestMemory;
  private final long lastFreshStart;
  private final boolean returnsToStart;

  /** By lane. */
  private final int[] earlyRestarts;

  /** When each configuration in the ring was saved. */
  private final long[] ticks;

  private long saves;
  private long oldest;
  private long nextSave;

  RestartHistory(
      RestartingPopulation population, int lanes, int slots, long warmupTicks, long measuredTicks) {
    this.population = population;
    longestMemory = measuredTicks / MEMORIES_IN_RUN;
    lastFreshStart = population.canLoseSpecies() ? warmupTicks / 2 : 0;
    returnsToStart = population.keepsReturningToStart();
    earlyRestarts = new int[lanes];
    ticks = new long[(int) Math.min(slots, longestMemory + 1)];
  }

  /** Keeps the start of a run, and nothing else. */
  void begin() {
    population.save(START_SLOT);
    Arrays.fill(earlyRestarts, 0);
    saves = 0;
    oldest = 0;
    nextSave = 0;
    reach(0);
  }

  /**
   * Notes the end of a tick. Early on the memory is the last third of the past, so that the start
   * is forgotten many times over.
   */
  void reach(long tick) {
    if (tick < nextSave) {
      return;
    }
    ticks[place(saves)] = tick;
    population.save(slot(saves++));
    long memory = Math.min(longestMemory, (tick + 1) / 3);
    oldest = Math.max(oldest, saves - ticks.length);
    while (ticks[place(oldest)] < tick - memory) {
      oldest++;
    }
    long spacing = Math.min(CLOSE_TICKS, memory / ENOUGH_KEPT);
    nextSave = tick + Math.max(1, Math.max(spacing, memory / ticks.length));
  }

  /**
   * The newest quarter is passed over: it holds the decline that has just ended in extinction, and
   * would bias the density downwards.
   */
  void restart(long tick, long lanes, long word) {
    long fresh = 0;
    for (long rest = tick < lastFreshStart ? lanes : 0; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      int count = ++earlyRestarts[lane];
      if (returnsToStart
          ? (word & Uniforms.FRACTION) * count >>> 32 < FRESH_STARTS
          : count <= FRESH_STARTS) {
        fresh |= 1L << lane;
      }
    }
    if (fresh != 0) {
      population.load(START_SLOT, fresh);
    }
    if (fresh != lanes) {
      long kept = saves - oldest;
      long choice = Math.multiplyHigh(word >>> 1, 2 * (kept - kept / 4));
      population.load(slot(oldest + choice), lanes & ~fresh);
    }
  }

  private int place(long save) {
    return (int) (save % ticks.length);
  }

  private int slot(long save) {
    return START_SLOT + 1 + place(save);
  }

  @Override
  public void transfer(Archive archive) {
    archive.array(earlyRestarts);
    archive.array(ticks);
    saves = archive.value(saves);
    oldest = archive.value(oldest);
    nextSave = archive.value(nextSave);
  }
}
