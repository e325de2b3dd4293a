package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.episweep.driver.BadInputException;

/**
 * A file sorted into rows of numbers and other lines.
 *
 * @param rows at least one, and all equally wide
 * @param others comments, empty lines and text, in the order of the file
 */
record TextTable(Separator separator, List<Row> rows, List<Line> others) {
  /** A control, a value and an error. */
  private static final int FEWEST_NUMBERS = 3;

  static TextTable parse(String file, String text) {
    List<Line> lines = Line.split(file, text);
    List<Line> content = lines.stream().filter(l -> !l.isEmpty() && !l.isComment()).toList();
    if (content.size() > TableReader.MAX_ROWS) {
      throw new BadInputException(file + ": more rows than the limit of " + TableReader.MAX_ROWS);
    }
    Separator separator = Separator.of(content);
    List<Row> all = content.stream().map(separator::row).toList();
    List<Row> full =
        all.stream().filter(row -> row.hasDigits() && row.numbers() >= FEWEST_NUMBERS).toList();
    if (full.isEmpty()) {
      throw new BadInputException(
          file
              + (content.isEmpty()
                  ? ": there is no table in this file"
                  : ": no line holds three numbers")
              + "; each row needs a control, a value and its error, separated by spaces, tabs,"
              + " commas or semicolons");
    }
    Row usual = usual(full, Row::width);
    Row fullest = usual(full, Row::numbers);
    List<Row> rows =
        all.stream().filter(row -> isMeantAsData(row, usual, fullest.numbers())).toList();
    requireEqualWidths(rows, usual, separator);
    List<Line> others = new ArrayList<>();
    int next = 0;
    for (Line line : lines) {
      if (next < rows.size() && rows.get(next).line().number() == line.number()) {
        next++;
      } else {
        others.add(line);
      }
    }
    return new TextTable(separator, rows, others);
  }

  /** A damaged row must be refused, and not passed over as a title. */
  private static boolean isMeantAsData(Row row, Row usual, int usualNumbers) {
    int numbers = row.numbers();
    return row.hasDigits()
        && (numbers == row.filled()
            || (numbers > 1 && 2 * numbers >= usualNumbers && row.width() == usual.width())
            || 2 * numbers > row.filled()
            || (numbers >= usualNumbers
                && row.filled() - numbers <= usual.filled() - usualNumbers + 1));
  }

  /** The first row with the commonest value of a measure. */
  private static Row usual(List<Row> rows, ToIntFunction<Row> measure) {
    Map<Integer, List<Row>> groups =
        rows.stream()
            .collect(Collectors.groupingBy(measure::applyAsInt, TreeMap::new, Collectors.toList()));
    return groups.values().stream()
        .reduce((a, b) -> a.size() > b.size() ? a : b)
        .orElseThrow()
        .get(0);
  }

  private static void requireEqualWidths(List<Row> rows, Row usual, Separator separator) {
    for (Row row : rows) {
      if (row.width() != usual.width() && row.cells().size() != usual.cells().size()) {
        throw row.line()
            .error(
                "this row has %s cells, but line %s has %s; complete it, or start it with # to leave it out%s"
                    .formatted(
                        row.width(),
                        usual.line().number(),
                        usual.width(),
                        separator == Separator.COMMA
                            ? ". Numbers with decimal commas need semicolons between them"
                            : ""));
      }
    }
  }

  /** The number of columns up to the last that holds anything. */
  int width() {
    return rows.stream().mapToInt(Row::width).max().orElseThrow();
  }

  Line firstRow() {
    return rows.get(0).line();
  }

  Line lastRow() {
    return rows.get(rows.size() - 1).line();
  }
}
