package org.episweep.analysis.measurements;

import java.util.HashMap;
import java.util.Map;
import org.episweep.analysis.table.read.Numerals;
import org.episweep.analysis.table.read.Row;
import org.episweep.analysis.table.read.ValueWithError;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file, and refuses cells that hold none or could mean two. */
final class CellReader {
  /** The first number that was read with each decimal mark. */
  private final Map<Character, String> marks = new HashMap<>();

  private final Map<Reading.Place, Integer> rowsOfCurve = new HashMap<>();

  /** The value, error and trials are NaN where they are missing. */
  Reading read(Row row, Series series) {
    double size = number(row, series.size());
    double control = number(row, series.control()) + 0.0;
    Source times = series.time();
    double time = time(row, times, size, control);
    Source errors = series.error();
    Source counts = series.trials();
    ValueWithError own = series.ownErrors() ? withError(row, series.value()) : null;
    double value = own == null ? value(row, series) : own.value();
    double error = own != null ? own.error() : errors == null ? Double.NaN : number(row, errors);
    double trials = counts == null ? Double.NaN : number(row, counts);
    if (!(size > 0)) {
      throw series.size().refusal(row, "is not a size above zero");
    }
    // Where each size has a control of its own, the shorter columns end in empty cells.
    if (Double.isNaN(control) && !(Double.isNaN(value) && series.size().column() < 0)) {
      throw series.control().refusal(row, "is not a finite number");
    }
    if (times != null && !(time >= 0) && !Double.isNaN(value)) {
      throw times.refusal(row, "is not a time of zero or more");
    }
    if (error < 0) {
      throw errors == null
          ? series.value().refusal(row, "has a negative error")
          : errors.refusal(row, "is negative, and so is no standard error");
    }
    if (counts != null && (trials < 0 || Math.abs(trials - Math.rint(trials)) > 0)) {
      throw counts.refusal(row, "is not a whole number of trials");
    }
    return new Reading(row, series, new Reading.Place(size, control, time), value, error, trials);
  }

  private double time(Row row, @Nullable Source times, double size, double control) {
    if (Source.COUNTED.equals(times)) {
      return rowsOfCurve.merge(new Reading.Place(size, control, Double.NaN), 1, Integer::sum) - 1;
    }
    return times == null ? Double.NaN : number(row, times) + 0.0;
  }

  boolean sawDecimals() {
    return !marks.isEmpty();
  }

  private @Nullable ValueWithError withError(Row row, Source source) {
    String cell = source.text().apply(row);
    ValueWithError both = ValueWithError.parse(cell);
    if (both != null) {
      requireOneMark(row, cell);
    }
    return both;
  }

  private double value(Row row, Series series) {
    String cell = series.value().text().apply(row);
    double truth =
        series.error() != null || Numerals.isNumber(cell) ? Double.NaN : Numerals.truth(cell);
    return Double.isNaN(truth) ? number(row, series.value()) : truth;
  }

  /** NaN where the cell is empty or says that it has no finite number. */
  private double number(Row row, Source source) {
    if (!Double.isNaN(source.fixed())) {
      return source.fixed();
    }
    String cell = source.text().apply(row);
    if (Numerals.isNumber(cell)) {
      requireOneMark(row, cell);
      double number = Numerals.parse(cell);
      return Double.isFinite(number) ? number : Double.NaN;
    }
    if (cell.isEmpty() || Numerals.isGap(cell)) {
      return Double.NaN;
    }
    throw source.refusal(
        row,
        ValueWithError.parse(cell) == null
            ? "is not a number such as 0.25, 0,25 or 2.5e-1"
            : "has an error, where a plain number is expected");
  }

  private void requireOneMark(Row row, String cell) {
    noteMark('.', row, cell);
    noteMark(',', row, cell);
    if (marks.size() > 1) {
      throw row.origin()
          .error(
              "the table has both %s and %s; use one decimal mark, and no thousands separator"
                  .formatted(marks.get('.'), marks.get(',')));
    }
  }

  private void noteMark(char mark, Row row, String cell) {
    if (cell.indexOf(mark) >= 0 && !marks.containsKey(mark)) {
      marks.put(mark, cell + " in " + row.origin().inFile());
    }
  }
}
