package org.episweep.analysis.measurements;

import java.util.function.Function;
import org.episweep.analysis.table.read.Row;
import org.episweep.driver.BadInputException;
import org.episweep.driver.text.Names;
import org.episweep.kernel.model.Point;

/**
 * Where in a row a number is found.
 *
 * @param where for messages, such as "column 3 (--value)"
 * @param column counted from 0; -1 if the number comes from elsewhere
 * @param label what the file calls it; may be empty
 * @param fixed NaN unless it is the same for all rows
 */
record Source(String where, int column, String label, double fixed, Function<Row, String> text) {
  /** For the size or the control of time series that state none. */
  static final Source NONE = fixed("nowhere", "", 1);

  /** For the time of a series whose rows are counted from 0. */
  static final Source COUNTED = fixed("the number of the row", "", Double.NaN);

  static Source column(String option, int column, String label) {
    String where = "column %s (%s)".formatted(column + 1, option);
    return new Source(where, column, label, Double.NaN, row -> row.cell(column));
  }

  static Source fixed(String where, String label, double number) {
    return new Source(where, -1, label, number, row -> Point.text(number));
  }

  /** What the comments above the row last set under this name. */
  static Source setting(String name) {
    return new Source(
        "the comment '%s = ...' above this row".formatted(name),
        -1,
        name,
        Double.NaN,
        row -> {
          String value = row.settings().get(name);
          if (value == null) {
            throw row.origin()
                .error(
                    "no comment above this row sets %s, though others below do; put one before each block"
                        .formatted(name));
          }
          return value;
        });
  }

  Source withText(Function<Row, String> other) {
    return new Source(where, column, label, fixed, other);
  }

  BadInputException refusal(Row row, String cause) {
    String cell = text.apply(row);
    String shown = cell.isEmpty() ? "the empty cell" : "'" + Names.shorten(cell) + "'";
    return row.origin().error(shown + " in " + where + " " + cause);
  }
}
