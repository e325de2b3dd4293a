package org.episweep.analysis.aggregate;

/**
 * Running sums and counts in one array. Each sum carries its rounding error in a second double, so
 * that the order of the additions, which depends on how work was batched, leaves no trace in it.
 */
final class CompensatedSums {
  static final int DOUBLES_PER_CELL = 3;

  private CompensatedSums() {}

  static double[] create(int cells) {
    return new double[DOUBLES_PER_CELL * cells];
  }

  static int width(double[] cells) {
    return cells.length / DOUBLES_PER_CELL;
  }

  /** Adds a value, unless it is NaN. */
  static void add(double[] cells, int cell, double value) {
    if (!Double.isNaN(value)) {
      accumulate(cells, DOUBLES_PER_CELL * cell, value, 0, 1);
    }
  }

  /** Adds one cell of another array, unless it is past that array's end. */
  static void addCell(double[] cells, int cell, double[] others, int other) {
    int from = DOUBLES_PER_CELL * other;
    if (from < others.length) {
      accumulate(cells, DOUBLES_PER_CELL * cell, others[from], others[from + 1], others[from + 2]);
    }
  }

  /** Adds the second array to the first, and returns the sum in whichever is longer. */
  static double[] merge(double[] a, double[] b) {
    double[] into = a.length >= b.length ? a : b;
    double[] from = a.length >= b.length ? b : a;
    for (int at = 0; at < from.length; at += DOUBLES_PER_CELL) {
      accumulate(into, at, from[at], from[at + 1], from[at + 2]);
    }
    return into;
  }

  /** Cells past the end of the array are empty. */
  static double sum(double[] cells, int cell) {
    int at = DOUBLES_PER_CELL * cell;
    return at < cells.length ? cells[at] + cells[at + 1] : 0;
  }

  static double count(double[] cells, int cell) {
    int at = DOUBLES_PER_CELL * cell;
    return at < cells.length ? cells[at + 2] : 0;
  }

  /** Knuth's two-sum. */
  private static void accumulate(double[] cells, int at, double value, double rest, double count) {
    double before = cells[at];
    double sum = before + value;
    double taken = sum - before;
    cells[at] = sum;
    cells[at + 1] += (before - (sum - taken)) + (value - taken) + rest;
    cells[at + 2] += count;
  }
}
