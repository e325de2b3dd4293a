package org.episweep.declared.engine.percolation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.episweep.declared.engine.Draws;
import org.episweep.declared.engine.Setting;

/**
 * How long a site stays in one state at one point, and where it goes then. Stays are counted in a
 * unit that follows the rates, so points that differ only in the pace of a state have the same
 * ones.
 */
final class Stage {
  /** The stay of a site that never leaves. It is finite, so that a rate of 0 times it is 0. */
  static final double FOREVER = 1e150;

  static final int NO_STATE = -1;

  /** In sweeps. */
  final double unit;

  /** The state that comes after the last {@link #stay}, or {@link #NO_STATE}. */
  int next;

  /** The rules with a rate, which share one clock, and then the waits. */
  private final Delay[] exits;

  private final int rated;

  /** By exit, its scale over that of the state. */
  private final double[] shares;

  /** Whether it matters to other sites by which rule with a rate a site leaves. */
  private final boolean branches;

  /** Whether every site stays for its {@link #exponential}. */
  final boolean uniform;

  Stage(int state, NaturalHistory history, Setting setting, LocalFactors factors) {
    exits =
        history.exits(state).stream()
            .map(rule -> new Delay(rule, rule.rate(), setting, factors))
            .filter(exit -> exit.scale > 0)
            .sorted(Comparator.comparing(exit -> !exit.isExponential()))
            .toArray(Delay[]::new);
    rated = (int) Arrays.stream(exits).filter(Delay::isExponential).count();
    double total = Arrays.stream(exits).mapToDouble(exit -> exit.scale).sum();
    unit = total == 0 ? 1 : Math.min(FOREVER, 1 / total);
    shares = Arrays.stream(exits).mapToDouble(exit -> exit.scale / total).toArray();
    branches = Arrays.stream(exits).anyMatch(exit -> history.mayInfect(exit.next));
    uniform = rated == exits.length && rated > 0 && Arrays.stream(exits).allMatch(Delay::isUniform);
  }

  /** Stages of the same form give a site the same stay, and the same chances to infect later. */
  Object form() {
    return List.of(
        Arrays.stream(exits).map(Delay::form).toList(),
        uniform && !branches ? List.of() : Arrays.stream(shares).boxed().toList());
  }

  /** The state that every site goes on to; {@link #NO_STATE} if that is not certain. */
  int certainNext() {
    return exits.length == 1 && exits[0].isUniform() ? exits[0].next : NO_STATE;
  }

  /**
   * A site's stay, in the {@link #unit}.
   *
   * @param key of this state in this realization
   */
  double stay(long key, int site) {
    if (uniform) {
      next = rated == 1 ? exits[0].next : choose(key, site, 1);
      return exponential(key, site);
    }
    if (exits.length == 0) {
      next = NO_STATE;
      return FOREVER;
    }
    return earliest(key, site);
  }

  static double exponential(long key, int site) {
    return BondVariates.ofSite(key, site);
  }

  private double earliest(long key, int site) {
    double total = 0;
    for (int i = 0; i < rated; i++) {
      total += shares[i] * exits[i].local(site, site);
    }
    double least = total == 0 ? FOREVER : Math.min(FOREVER, exponential(key, site) / total);
    next = total == 0 ? NO_STATE : choose(key, site, total);
    for (int i = rated; i < exits.length; i++) {
      double wait =
          exits[i].variate(~key, index(i + 1, site)) / (shares[i] * exits[i].local(site, site));
      if (wait < least) {
        least = wait;
        next = exits[i].next;
      }
    }
    return least;
  }

  private int choose(long key, int site, double total) {
    double level = Draws.uniform(~key, index(exits.length + 1, site)) * total;
    int chosen = 0;
    while (chosen < rated - 1 && (level -= shares[chosen] * exits[chosen].local(site, site)) >= 0) {
      chosen++;
    }
    return exits[chosen].next;
  }

  /** Of a further draw. These take the complement of the key, which a route may share. */
  private static long index(int draw, int site) {
    return (long) draw << 32 | site;
  }
}
