package org.episweep.declared.engine.percolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.episweep.declared.engine.Setting;
import org.episweep.kernel.lattice.Ensemble;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.lattice.LatticeKind;
import org.jspecify.annotations.Nullable;

/**
 * The neighbours of a regular lattice. A stencil is the list of steps from a site's number to those
 * of its neighbours. A square lattice has nine: those of the bulk, the edges and the corners.
 *
 * @param steps by stencil
 * @param examples by stencil, a site that has it
 * @param ofSites by site, its stencil
 */
record Stencils(List<int[]> steps, List<Integer> examples, byte[] ofSites) {
  /** A stencil's number and one more bit fit in a byte. */
  static final int MOST = 128;

  /** Null if the lattice changes between realizations, or has too many. */
  static @Nullable Stencils of(Setting setting, Lattice lattice) {
    Ensemble ensemble = setting.ensemble();
    if (!ensemble.hasCoordinates()
        || ensemble.kind() == LatticeKind.DELAUNAY
        || ensemble.isThinned()) {
      return null;
    }
    Stencils all = new Stencils(new ArrayList<>(), new ArrayList<>(), new byte[lattice.sites()]);
    int[] own = new int[setting.ranges().maxDegree()];
    for (int site = 0; site < lattice.sites(); site++) {
      int degree = lattice.degree(site);
      for (int way = 0; way < degree; way++) {
        own[way] = lattice.neighbour(site, way) - site;
      }
      int stencil = all.find(own, degree, site < 2 ? 0 : all.ofSites[site - 2]);
      if (stencil == MOST) {
        return null;
      } else if (stencil == all.steps.size()) {
        all.steps.add(Arrays.copyOf(own, degree));
        all.examples.add(site);
      }
      all.ofSites[site] = (byte) stencil;
    }
    return all;
  }

  /** The number of a stencil, or that which it would get. The search begins at a guess. */
  private int find(int[] wanted, int degree, int guess) {
    for (int i = 0; i < steps.size(); i++) {
      int stencil = guess + i - (guess + i < steps.size() ? 0 : steps.size());
      int[] known = steps.get(stencil);
      if (Arrays.equals(known, 0, known.length, wanted, 0, degree)) {
        return stencil;
      }
    }
    return steps.size();
  }
}
