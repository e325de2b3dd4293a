package org.episweep.declared.engine.percolation;

/**
 * What the cell of a site's stay says of the cells of its bonds, at one strength of a route. An
 * entry holds two counts: of the cells in which a bond is sure to be crossed now, and of those in
 * which it may be at the greatest strength. There is a row for each degree that sites have.
 */
final class CellTable {
  private CellTable() {}

  static int[] of(Stencils stencils, Delay delay, double now, double strongest) {
    int[] table = new int[row(stencils, Integer.MAX_VALUE)];
    for (int stencil = 0; stencil < stencils.steps().size(); stencil++) {
      int degree = stencils.steps().get(stencil).length;
      int row = row(stencils, degree);
      if (table[row] != 0) {
        // An earlier stencil has this degree.
        continue;
      }
      double factor =
          degree == 0 ? 0 : delay.localByDegree(stencils.examples().get(stencil), degree);
      for (int cell = 0; cell < BondVariates.CELLS; cell++) {
        int sure = BondVariates.cellsBelow(now * (BondVariates.edge(cell) * factor));
        int possible =
            BondVariates.cellsReached(strongest * (BondVariates.edge(cell + 1) * factor));
        table[row + cell] = sure | possible << Character.SIZE;
      }
    }
    return table;
  }

  /** Where the row of a degree begins. */
  static int row(Stencils stencils, int degree) {
    return BondVariates.CELLS
        * (int)
            stencils.steps().stream()
                .mapToInt(steps -> steps.length)
                .filter(each -> each < degree)
                .distinct()
                .count();
  }

  /** A mask of the bonds that are crossed now. */
  static long sure(long cells, int entry) {
    return BondVariates.before(cells, (char) entry);
  }

  /** One that has all those that are ever crossed. */
  static long possible(long cells, int entry) {
    return BondVariates.before(cells, entry >>> Character.SIZE);
  }
}
