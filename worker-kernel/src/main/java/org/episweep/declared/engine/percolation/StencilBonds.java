package org.episweep.declared.engine.percolation;

import static org.episweep.declared.engine.percolation.BondVariates.BONDS_PER_HASH;

import java.util.Arrays;
import org.episweep.declared.engine.Draws;

/**
 * Four bonds of each site of a regular lattice, for a route whose stays and variates are
 * exponential. Those that their cells decide are crossed without a branch, and the few others are
 * put aside. Each loop is short, so that the processor works on several sites at once.
 */
final class StencilBonds {
  private static final int SETS = 1 << BONDS_PER_HASH;

  private final Stencils stencils;
  private final InfectedSites cluster;
  private final int firstWay;

  /**
   * By stencil and set of bonds, their steps and then zeros. A site that lacks a bond steps to
   * itself.
   */
  private final int[] steps = new int[Stencils.MOST * SETS * BONDS_PER_HASH];

  /** By stencil, where the row of its degree begins in a {@link CellTable}. */
  private final int[] rows = new int[Stencils.MOST];

  /** For each site of a batch, its stencil and set of sure bonds; negative if it has doubts too. */
  private final int[] outcomes = new int[NestedOutbreaks.BATCH];

  /** The ends of the sure bonds of a batch. */
  private final int[] reached = new int[BONDS_PER_HASH * NestedOutbreaks.BATCH];

  private final int[] doubtful = new int[2 * NestedOutbreaks.BATCH];
  private int doubts;

  /** Is given a bond whose cell does not decide it, and whose end is susceptible. */
  interface Judge {
    void decide(int site, int way, int other, int degree);
  }

  StencilBonds(Stencils stencils, InfectedSites cluster, int firstWay) {
    this.stencils = stencils;
    this.cluster = cluster;
    this.firstWay = firstWay;
    for (int stencil = 0; stencil < stencils.steps().size(); stencil++) {
      int[] own = stencils.steps().get(stencil);
      int[] padded = Arrays.copyOf(own, firstWay + BONDS_PER_HASH);
      rows[stencil] = CellTable.row(stencils, own.length);
      for (int set = 0; set < SETS; set++) {
        int at = (stencil * SETS + set) * BONDS_PER_HASH;
        for (int left = set; left != 0; left &= left - 1) {
          steps[at++] = padded[firstWay + Integer.numberOfTrailingZeros(left)];
        }
      }
    }
  }

  /** Tries the bonds of a batch of the cluster's sites. */
  void spread(int first, int count, long stayKey, long bondKey, int[] table) {
    sort(first, count, stayKey, bondKey, table);
    cluster.infect(reached, list(first, count));
  }

  private void sort(int first, int count, long stayKey, long bondKey, int[] table) {
    int[] sites = cluster.sites;
    byte[] marks = cluster.marks;
    long key = BondVariates.keyOfWay(bondKey, firstWay);
    for (int i = 0; i < count; i++) {
      int site = sites[first + i];
      int stencil = InfectedSites.stencil(marks[site]);
      long hash = Draws.ofSite(stayKey, site);
      int bounds = table[rows[stencil] + BondVariates.ownCellOf(hash)];
      long cells = BondVariates.cellsOf(key == stayKey ? hash : Draws.ofSite(key, site));
      long sure = CellTable.sure(cells, bounds);
      long open = CellTable.possible(cells, bounds) ^ sure;
      outcomes[i] = stencil * SETS + BondVariates.asSet(sure) | (int) (-open >>> 63) << 31;
    }
  }

  private int list(int first, int count) {
    int[] sites = cluster.sites;
    int[] ends = reached;
    int listed = 0;
    int aside = doubts;
    for (int i = 0; i < count; i++) {
      int site = sites[first + i];
      int outcome = outcomes[i];
      int at = outcome * BONDS_PER_HASH;
      ends[listed] = site + steps[at];
      ends[listed + 1] = site + steps[at + 1];
      ends[listed + 2] = site + steps[at + 2];
      ends[listed + 3] = site + steps[at + 3];
      listed += Integer.bitCount(outcome & SETS - 1);
      doubtful[aside] = site;
      aside += outcome >>> 31;
    }
    doubts = aside;
    return listed;
  }

  /** Whether another batch might find no room for its doubts. */
  boolean isFull() {
    return doubts > doubtful.length - NestedOutbreaks.BATCH;
  }

  /** Hands over the bonds that were put aside. The later that is, the fewer still matter. */
  void resolve(long stayKey, long bondKey, int[] table, Judge judge) {
    for (int i = 0; i < doubts; i++) {
      int site = doubtful[i];
      int stencil = InfectedSites.stencil(cluster.marks[site]);
      int bounds = table[rows[stencil] + BondVariates.ownCellOf(Draws.ofSite(stayKey, site))];
      long cells = BondVariates.cells(bondKey, site, firstWay);
      int open =
          BondVariates.asSet(CellTable.possible(cells, bounds) ^ CellTable.sure(cells, bounds));
      for (; open != 0; open &= open - 1) {
        int other = site + steps[(stencil * SETS + (open & -open)) * BONDS_PER_HASH];
        if (cluster.isSusceptible(other)) {
          judge.decide(
              site,
              firstWay + Integer.numberOfTrailingZeros(open),
              other,
              stencils.steps().get(stencil).length);
        }
      }
    }
    doubts = 0;
  }
}
