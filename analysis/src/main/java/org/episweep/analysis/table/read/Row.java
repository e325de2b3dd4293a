package org.episweep.analysis.table.read;

import java.util.List;

/** The cells of one line. */
record Row(Line line, List<String> cells) {

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The cells that hold a number, or a mark such as NaN in its place. */
  int numbers() {
    return (int) cells.stream().filter(c -> Numerals.isNumber(c) || Numerals.isGap(c)).count();
  }

  boolean hasDigits() {
    return cells.stream().anyMatch(Numerals::isNumber);
  }

  /** Empty past the end of the line. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
