package org.episweep.declared.engine.lanes;

import org.episweep.kernel.protocol.RestartingPopulation.Restarts;

/**
 * Makes the steps of a stationary run in rounds of equal length, and restarts the lanes that are
 * extinct after each. The steps are a Markov chain with the quasi-stationary law of the rules, and
 * a restart after any fixed number of them keeps that law. A round has one step for each site, so
 * most rounds are survived however high the rates are.
 */
record StationaryRounds(Sweeper sweeper, LaneCells cells, Restarts restarts)
    implements Sweeper.Stretch {
  /** Multiples of the golden ratio spread most evenly over the fractions. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  static int length(Sweeper sweeper) {
    return Math.max(1, sweeper.sites.count());
  }

  /** Each lane's steps are rounded up or down to whole rounds, so that their mean is right. */
  void begin(long sweep) {
    sweeper.begin(length(sweeper), (sweep * GOLDEN >>> 11) * 0x1p-53);
  }

  @Override
  public void run(long going, int from, int to) {
    int length = length(sweeper);
    for (int at = from; at < to; ) {
      long number = sweeper.number(at);
      int left = length - (int) (number < length ? number : number % length);
      int steps = Math.min(left, to - at);
      sweeper.run(going, at, at + steps);
      at += steps;
      long lost = steps == left ? cells.extinct(going, sweeper.sites) : 0;
      if (lost != 0) {
        restarts.restart(lost, sweeper.spareWord(sweeper.number(at)));
      }
    }
  }
}
