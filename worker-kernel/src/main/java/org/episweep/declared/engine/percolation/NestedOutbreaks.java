package org.episweep.declared.engine.percolation;

import static org.episweep.declared.engine.percolation.BondVariates.BONDS_PER_HASH;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.episweep.declared.engine.Setting;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.model.Realization;
import org.jspecify.annotations.Nullable;

/**
 * Grows the outbreaks of a chain of ever stronger diseases, each from the one before, so that every
 * site is visited once. A bond that only a later disease crosses waits in that one's list.
 *
 * <p>Sites are taken in batches. Most bonds are decided by the cells of their {@link BondVariates},
 * and on a regular lattice by {@link StencilBonds}.
 */
final class NestedOutbreaks {
  static final int BATCH = 256;
  private static final int SITES_PER_POLL = 1 << 16;

  private final QuenchedLattice host;
  private final InfectedSites cluster;
  private final @Nullable Stencils stencils;
  private final List<NestedPoints> chains;

  /** By route; none if the lattice has no stencils. */
  private final StencilBonds[][] groups;

  /** By chain and route. */
  private final Spreader[][] spreaders;

  /** By disease of the chain, the sites that it is the first to reach by some bond. */
  private final int[][] waiting;

  private final int[] waitingCounts;

  /** The place in the chain of the present disease. */
  private int level;

  NestedOutbreaks(QuenchedLattice host, List<NestedPoints> chains) {
    this.host = host;
    Setting setting = chains.get(0).weakest().setting;
    stencils = Stencils.of(setting, host.lattice());
    cluster =
        new InfectedSites(stencils == null ? new byte[host.lattice().sites()] : stencils.ofSites());
    groups =
        new StencilBonds[host.contacts.length]
            [stencils == null
                ? 0
                : (setting.ranges().maxDegree() + BONDS_PER_HASH - 1) / BONDS_PER_HASH];
    for (StencilBonds[] ofRoute : groups) {
      Arrays.setAll(
          ofRoute,
          i -> new StencilBonds(Objects.requireNonNull(stencils), cluster, i * BONDS_PER_HASH));
    }
    this.chains = chains;
    spreaders = new Spreader[chains.size()][groups.length];
    for (int i = 0; i < spreaders.length; i++) {
      NestedPoints chain = chains.get(i);
      Arrays.setAll(spreaders[i], route -> new Spreader(chain, route));
    }
    waiting = new int[chains.stream().mapToInt(NestedPoints::length).max().orElse(0)][16];
    waitingCounts = new int[waiting.length];
  }

  /** Gives the size of each point's outbreak. */
  void grow(Realization realization, int[] sizes) {
    for (int i = 0; i < spreaders.length; i++) {
      grow(chains.get(i), spreaders[i], realization, sizes);
    }
  }

  private void grow(NestedPoints chain, Spreader[] routes, Realization realization, int[] sizes) {
    host.layStart(chain.start(), realization, (site, state) -> cluster.exclude(site));
    cluster.infect(host.origin);
    level = 0;
    // The origin may begin in another state than the rest.
    for (Spreader route : routes) {
      route.spreadFrom(host.origin);
    }
    for (int head = 1; level < chain.length(); level++) {
      cluster.infect(waiting[level], waitingCounts[level]);
      waitingCounts[level] = 0;
      while (head < cluster.size) {
        int end = Math.min(cluster.size, head + BATCH);
        for (Spreader route : routes) {
          route.spread(head, end - head);
        }
        if ((head ^ end) >= SITES_PER_POLL) {
          realization.poll();
        }
        head = end;
        for (int route = 0; route < routes.length && head == cluster.size; route++) {
          routes[route].resolveDoubts();
        }
      }
      sizes[chain.points()[level]] = cluster.size;
    }
    cluster.clear(chain.start().isGiven());
  }

  private void postpone(int target, int first) {
    if (waitingCounts[first] == waiting[first].length) {
      waiting[first] = Arrays.copyOf(waiting[first], 2 * waiting[first].length);
    }
    waiting[first][waitingCounts[first]++] = target;
  }

  /** Tries the bonds of one route. */
  private final class Spreader implements StencilBonds.Judge {
    private final int route;
    private final int source;
    private final boolean fromFirst;

    /** Whether the bonds of a site have exponential variates and one rate. */
    private final boolean byCells;

    private final Disease disease;
    private final Delay delay;

    /** In each disease of the chain. */
    private final double[] strengths;

    /** The {@link CellTable} of each disease; none if {@link StencilBonds} cannot be used. */
    private final int[][] tables;

    Spreader(NestedPoints chain, int route) {
      this.route = route;
      disease = chain.weakest();
      delay = disease.routes[route];
      strengths = chain.strengths()[route];
      source = disease.history.routes().get(route).source();
      fromFirst = disease.history.routes().get(route).fromFirst();
      byCells = delay.isExponential() && delay.isOneForAllBonds(fromFirst);
      tables =
          Stream.ofNullable(stencils)
              .filter(any -> byCells && disease.staysExponentially(host.entry, source))
              .flatMap(
                  regular ->
                      Arrays.stream(strengths)
                          .mapToObj(now -> CellTable.of(regular, delay, now, strongest())))
              .toArray(int[][]::new);
    }

    /** From a batch of the cluster's sites. */
    void spread(int first, int count) {
      if (tables.length == 0) {
        for (int i = first; i < first + count; i++) {
          spreadFrom(cluster.sites[i]);
        }
        return;
      }
      for (StencilBonds group : groups[route]) {
        group.spread(first, count, host.stateKeys[source], host.routeKeys[route], tables[level]);
        if (group.isFull()) {
          resolveDoubts();
        }
      }
    }

    void spreadFrom(int site) {
      double stay = stay(site);
      if (stay > 0 && byCells) {
        tryByCells(host.contacts[route], site, stay);
      } else if (stay > 0) {
        tryOneByOne(host.contacts[route], site, stay);
      }
    }

    void resolveDoubts() {
      for (int i = 0; i < groups[route].length && tables.length > 0; i++) {
        groups[route][i].resolve(
            host.stateKeys[source], host.routeKeys[route], tables[level], this);
      }
    }

    private double strongest() {
      return strengths[strengths.length - 1];
    }

    private double stay(int site) {
      return disease.stay(host.stateKeys, site, host.firstState(site), source);
    }

    private void tryOneByOne(Lattice contacts, int site, double stay) {
      for (int way = contacts.degree(site) - 1; way >= 0; way--) {
        int other = contacts.neighbour(site, way);
        if (cluster.isSusceptible(other)) {
          tryBond(site, way, other, stay * delay.local(site, other, fromFirst, contacts));
        }
      }
    }

    private void tryByCells(Lattice contacts, int site, double stay) {
      int degree = contacts.degree(site);
      double exposure = degree == 0 ? 0 : stay * delay.localByDegree(site, degree);
      for (int first = 0; first < degree; first += BONDS_PER_HASH) {
        long cells = BondVariates.cells(host.routeKeys[route], site, first);
        long sure = BondVariates.surelyBelow(cells, strengths[level] * exposure);
        for (long left = BondVariates.perhapsBelow(cells, strongest() * exposure);
            left != 0;
            left &= left - 1) {
          int way = first + Long.numberOfTrailingZeros(left) / BondVariates.FIELD;
          int other = way < degree ? contacts.neighbour(site, way) : site;
          if ((sure & Long.lowestOneBit(left)) != 0) {
            cluster.infect(other);
          } else if (cluster.isSusceptible(other)) {
            tryBond(site, way, other, exposure);
          }
        }
      }
    }

    @Override
    public void decide(int site, int way, int other, int degree) {
      tryBond(site, way, other, stay(site) * delay.localByDegree(site, degree));
    }

    /**
     * Finds the first disease that crosses a bond, and infects its end now or leaves it waiting.
     */
    private void tryBond(int site, int way, int other, double exposure) {
      double variate = delay.variate(host.routeKeys[route], site, way);
      if (variate < strengths[level] * exposure) {
        cluster.infect(other);
      } else if (variate < strongest() * exposure) {
        int failing = level;
        for (int left = strengths.length - 1 - level; left > 1; left -= left / 2) {
          failing += left / 2 & isBelow(variate, strengths[failing + left / 2] * exposure) - 1;
        }
        postpone(other, failing + 1);
      }
    }
  }

  /** 1 if the first is the lesser of two numbers that are not negative, and else 0. */
  private static int isBelow(double one, double other) {
    return (int) (Double.doubleToRawLongBits(one - other) >>> 63);
  }
}
