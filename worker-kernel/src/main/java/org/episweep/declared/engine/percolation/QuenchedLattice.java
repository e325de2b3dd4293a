package org.episweep.declared.engine.percolation;

import java.util.Arrays;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.engine.Start;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.model.Realization;
import org.episweep.kernel.protocol.Population;
import org.episweep.kernel.random.RandomStream;
import org.episweep.kernel.random.StreamKey;

/** The lattice of one realization, with its first site and the keys of its variates. */
final class QuenchedLattice {
  final LocalFactors factors;
  final long[] stateKeys;
  final long[] routeKeys;

  /** By route, the lattice whose bonds lead from a source to those that it can infect. */
  final Lattice[] contacts;

  final int seedState;
  final int entry;
  int origin;

  private final NaturalHistory history;
  private final LatticeSampler sampler;
  private final boolean centred;

  private final RandomStream random = new RandomStream();

  QuenchedLattice(NaturalHistory history, Setting setting, LatticeSampler sampler) {
    this.history = history;
    this.sampler = sampler;
    factors = new LocalFactors(history, setting, sampler.lattice());
    stateKeys = new long[history.dynamics().states().size()];
    routeKeys = new long[history.routes().size()];
    contacts = new Lattice[routeKeys.length];
    seedState = history.dynamics().seed().first();
    entry = history.entry();
    centred = setting.startsAtCentre();
  }

  void draw(Realization realization) {
    Lattice lattice = sampler.draw(realization);
    StreamKey key = realization.key().child(Population.DYNAMICS_KEY);
    random.restart(key);
    origin = centred ? lattice.geometry(random).orElseThrow().centre() : sampler.randomSite(random);
    if (!lattice.has(origin)) {
      sampler.keep(origin);
    }
    factors.follow(lattice, realization.disorderKey());
    StreamKey variates = realization.key().child(Population.EXTRA_BITS_KEY);
    Arrays.setAll(stateKeys, state -> variates.child(state).high());
    Arrays.setAll(routeKeys, route -> variates.child(-1 - route).high());

    // One hash then gives a site both its stay and its first bonds.
    routeKeys[0] = stateKeys[history.routes().get(0).source()];
    Arrays.setAll(
        contacts, route -> history.routes().get(route).fromFirst() ? lattice : lattice.reversed());
  }

  Lattice lattice() {
    return sampler.lattice();
  }

  /** The state in which a site's disease begins. */
  int firstState(int site) {
    return site == origin ? seedState : entry;
  }

  /** Names the sites that a start puts out of the disease's reach. */
  void layStart(Start start, Realization realization, Start.Placer placer) {
    if (start.isGiven()) {
      start.lay(
          realization,
          sampler,
          (site, state) -> {
            if (site != origin) {
              placer.place(site, state);
            }
          });
    }
  }
}
