package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * What the rows of a text table look like, by which they are told from titles and other text.
 *
 * @param usual a row of the commonest width
 * @param numbers how many numbers most rows hold
 */
record RowShape(Separator separator, Row usual, int numbers) {
  /** A control and a value. */
  private static final int FEWEST_NUMBERS = 2;

  /** Where the rows are numbered, one number to a line will do. */
  static RowShape of(String file, List<Line> content, boolean numbered) throws NoRowsException {
    Separator separator = Separator.of(content);
    List<Row> some = content.stream().map(separator::row).filter(Row::hasDigits).toList();
    if (some.isEmpty() && content.size() <= 1) {
      throw new NoRowsException(
          file + ": there is no table in this file, as no line holds a number");
    }
    List<Row> full =
        some.stream().filter(row -> numbered || row.numbers() >= FEWEST_NUMBERS).toList();
    if (full.isEmpty()) {
      throw Origin.of(file)
          .error(
              "no line holds two numbers; each row needs a control and a value, separated by spaces,"
                  + " tabs, commas or semicolons. For a time series with one value to a line, use --time row");
    }
    return new RowShape(
        separator, commonest(full, Row::width), commonest(full, Row::numbers).numbers());
  }

  /** The first row with the commonest value of a measure. */
  private static Row commonest(List<Row> rows, ToIntFunction<Row> measure) {
    Map<Integer, List<Row>> groups =
        rows.stream()
            .collect(Collectors.groupingBy(measure::applyAsInt, TreeMap::new, Collectors.toList()));
    return groups.values().stream()
        .reduce((a, b) -> a.size() > b.size() ? a : b)
        .orElseThrow()
        .get(0);
  }

  /** A damaged row must be refused, and not passed over as a title. */
  boolean isMeantAsData(Row row) {
    if (row.isMostlyPlainNumbers()) {
      return true;
    }
    int found = row.numbers();
    int filled = row.filled();
    // With two numbers to a row, one damaged cell leaves a single number.
    boolean enough = found > 1 || (numbers == FEWEST_NUMBERS && Numerals.isNumber(row.cell(0)));
    return row.hasDigits()
        && (2 * found > filled
            || (enough && 2 * found >= numbers && row.width() == usual.width())
            || (found >= numbers && filled - found <= usual.filled() - numbers + 1));
  }

  void requireUsualWidth(Row row) {
    if (row.width() != usual.width() && row.cells().size() != usual.cells().size()) {
      throw row.origin()
          .error(
              "this row has %s cells, but line %s has %s; complete it, or start it with # to leave it out%s"
                  .formatted(
                      row.width(),
                      usual.origin().line(),
                      usual.width(),
                      separator == Separator.COMMA
                          ? ". Numbers with decimal commas need semicolons between them"
                          : ""));
    }
  }

  /**
   * The columns that a header may name, if it has no name for a lone +/-.
   *
   * @param errors whether it has one for the error that follows
   */
  List<Integer> namedColumns(int width, boolean errors) {
    List<Integer> columns = new ArrayList<>();
    int column = 0;
    while (column < width) {
      int following = ValueWithError.cellsOfError(usual, column);
      columns.add(column);
      if (errors && following > 0) {
        columns.add(column + following);
      }
      column += 1 + following;
    }
    return columns;
  }
}
