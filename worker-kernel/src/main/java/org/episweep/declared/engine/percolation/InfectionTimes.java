package org.episweep.declared.engine.percolation;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.episweep.declared.engine.EventQueue;
import org.episweep.declared.engine.Start;
import org.episweep.declared.rules.RuleSet;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.model.Realization;

/**
 * The outbreak that {@link NestedOutbreaks} finds for one point, followed in the order of time by
 * Dijkstra's algorithm. It gives the duration, and the lattice at any moment.
 */
final class InfectionTimes {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final QuenchedLattice host;
  private final EventQueue infections;

  /** By site, when it is infected. A site that the start gave a state has minus that state. */
  private final double[] onsets;

  /** The sites that have an onset. */
  private final int[] reached;

  private int size;
  private int reachedCount;
  private double lastChange;
  private double lastActive;

  InfectionTimes(QuenchedLattice host) {
    this.host = host;
    onsets = new double[host.lattice().sites()];
    Arrays.fill(onsets, NEVER);
    reached = new int[onsets.length];
    infections = new EventQueue(new int[onsets.length]);
  }

  /**
   * Follows a whole outbreak.
   *
   * @param viewer is told the time of each infection
   */
  void run(Disease disease, Realization realization, DoubleConsumer viewer) {
    while (reachedCount > 0) {
      onsets[reached[--reachedCount]] = NEVER;
    }
    host.layStart(new Start(disease.setting), realization, (site, state) -> setOnset(site, -state));
    lastChange = 0;
    lastActive = 0;
    setOnset(host.origin, 0);
    infections.set(host.origin, 0);
    for (size = 0; infections.size() > 0; size++) {
      int site = infections.site(0);
      infections.remove(site);
      viewer.accept(onsets[site]);
      follow(disease, site);
      if ((~size & 0xFFFF) == 0) {
        realization.poll();
      }
    }
  }

  private void setOnset(int site, double time) {
    if (onsets[site] == NEVER) {
      reached[reachedCount++] = site;
    }
    onsets[site] = time;
  }

  private void follow(Disease disease, int site) {
    double time = onsets[site];
    for (int state = host.firstState(site); state != Stage.NO_STATE; ) {
      Stage stage = disease.stages[state];
      double stay = stage.stay(host.stateKeys[state], site);
      for (int route = 0; route < disease.routes.length; route++) {
        if (disease.history.routes().get(route).source() == state) {
          transmit(disease, route, site, time, stay);
        }
      }
      lastChange = Math.max(lastChange, time);
      time = stage.next == Stage.NO_STATE ? NEVER : time + stay * stage.unit;
      lastActive = disease.active[state] ? Math.max(lastActive, time) : lastActive;
      state = stage.next;
    }
  }

  private void transmit(Disease disease, int route, int site, double since, double stay) {
    Lattice contacts = host.contacts[route];
    Delay delay = disease.routes[route];
    boolean fromFirst = disease.history.routes().get(route).fromFirst();
    int degree = contacts.degree(site);
    long key = host.routeKeys[route];
    double strength = disease.strengths[route];
    boolean alike = degree > 0 && delay.isOneForAllBonds(fromFirst);
    double local = alike ? delay.localByDegree(site, degree) : 0;
    for (int first = 0; first < degree; first += BondVariates.BONDS_PER_HASH) {
      long bonds =
          alike && delay.isExponential()
              ? BondVariates.perhapsBelow(
                  BondVariates.cells(key, site, first), strength * (stay * local))
              : BondVariates.TOPS;
      for (; bonds != 0; bonds &= bonds - 1) {
        int way = first + Long.numberOfTrailingZeros(bonds) / BondVariates.FIELD;
        int other = way < degree ? contacts.neighbour(site, way) : site;
        if (onsets[other] > since) {
          local = alike ? local : delay.local(site, other, fromFirst, contacts);
          double variate = delay.variate(key, site, way);
          double time = since + variate / (delay.scale * local);
          if (variate < strength * (stay * local) && time < onsets[other]) {
            setOnset(other, time);
            infections.set(other, time);
          }
        }
      }
    }
  }

  int size() {
    return size;
  }

  /** Until no site is active, or if some always will be, until the last change. */
  double duration() {
    return lastActive == NEVER ? lastChange : lastActive;
  }

  /** The state of a site at a time that the run has reached. */
  int stateAt(Disease disease, int site, double now) {
    double time = onsets[site];
    if (time < 0 || time > now) {
      return time < 0 ? (int) -time : RuleSet.BACKGROUND;
    }
    for (int state = host.firstState(site); ; state = disease.stages[state].next) {
      Stage stage = disease.stages[state];
      time += stage.stay(host.stateKeys[state], site) * stage.unit;
      if (time > now || stage.next == Stage.NO_STATE) {
        return state;
      }
    }
  }
}
