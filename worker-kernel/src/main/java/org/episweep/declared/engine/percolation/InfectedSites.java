package org.episweep.declared.engine.percolation;

/** The sites that an outbreak has reached, in their order, and those that it still can. */
final class InfectedSites {
  /** By site: its {@link Stencils stencil} times two, plus one while it can be infected. */
  final byte[] marks;

  /** It has a spare place, so that a site can be written before it is known to be new. */
  final int[] sites;

  int size;

  /** Takes over an array with the stencil of each site. */
  InfectedSites(byte[] stencils) {
    marks = stencils;
    for (int site = 0; site < marks.length; site++) {
      marks[site] = (byte) (2 * marks[site] + 1);
    }
    sites = new int[marks.length + 1];
  }

  static int stencil(byte mark) {
    return mark >> 1 & Stencils.MOST - 1;
  }

  boolean isSusceptible(int site) {
    return (marks[site] & 1) != 0;
  }

  /** Puts a site out of the outbreak's reach. */
  void exclude(int site) {
    marks[site] = (byte) (marks[site] & ~1);
  }

  /** Adds a site, if it is susceptible. */
  void infect(int site) {
    sites[size] = site;
    size += marks[site] & 1;
    exclude(site);
  }

  /** The same for the first few of a list, which it overwrites. */
  void infect(int[] list, int count) {
    int[] order = sites;
    byte[] own = marks;
    // Marks are often read soon after they were written. In one loop with the order, whose places
    // they decide, each read would wait for the one before.
    for (int i = 0; i < count; i++) {
      int site = list[i];
      int mark = own[site];
      own[site] = (byte) (mark & ~1);
      list[i] = site | mark << 31;
    }
    int end = size;
    for (int i = 0; i < count; i++) {
      int entry = list[i];
      order[end] = entry & Integer.MAX_VALUE;
      end += entry >>> 31;
    }
    size = end;
  }

  /** Makes every site susceptible again. */
  void clear(boolean anyExcluded) {
    if (anyExcluded || size > marks.length / 32) {
      for (int site = 0; site < marks.length; site++) {
        marks[site] = (byte) (marks[site] | 1);
      }
    } else {
      for (int i = 0; i < size; i++) {
        marks[sites[i]] = (byte) (marks[sites[i]] | 1);
      }
    }
    size = 0;
  }
}
