package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.episweep.analysis.scaling.TableScaling.Sample;
import org.episweep.driver.text.Names;
import org.episweep.kernel.model.Point;
import org.jspecify.annotations.Nullable;

/** Takes the chosen columns from one file, and accounts for each of its lines. */
final class TableFile {
  private final TextTable table;
  private final @Nullable Header header;
  private final Map<Integer, String> options = new HashMap<>();
  private final @Nullable Integer size;
  private final double sizeInName;
  private final int control;
  private final int value;
  private final int error;
  private final Account warnings = new Account();

  /** The first number that was read with each decimal mark. */
  private final Map<Character, String> marks = new HashMap<>();

  /** A sample and where it stands. */
  record Datum(Line line, Sample sample) {}

  TableFile(String file, String text, Columns columns) {
    table = TextTable.parse(file, text);
    header = Header.find(table, columns.names()).orElse(null);
    control = column("--control", columns.control());
    value = column("--value", columns.value());
    error = column("--error", columns.error());
    String given = columns.size();
    size =
        (given == null ? Stream.of(SizeInName.USUAL_LABEL, "size") : Stream.of(given))
            .filter(name -> Columns.isNumber(name) || (header != null && header.has(name)))
            .findFirst()
            .map(name -> column("--size", name))
            .orElse(null);
    sizeInName = size == null ? SizeInName.of(file, given) : Double.NaN;
  }

  private int column(String option, String given) {
    int index;
    if (Columns.isNumber(given)) {
      index = Integer.parseInt(given) - 1;
      if (index < 0 || index >= table.width()) {
        throw table
            .firstRow()
            .error(
                "%s %s: the columns are numbered from 1 to %s"
                    .formatted(option, given, table.width()));
      }
    } else if (header == null) {
      throw table
          .firstRow()
          .error(
              "%s %s: no line above this one names the %s columns; give the column's number"
                  .formatted(option, Names.shorten(given), table.width()));
    } else {
      index = header.column(option, given);
    }
    String other = options.put(index, option);
    if (other != null) {
      throw table
          .firstRow()
          .error("%s and %s are both column %s".formatted(other, option, index + 1));
    }
    return index;
  }

  List<Datum> read(Consumer<String> notes) {
    List<String> parts = new ArrayList<>(otherLines().phrases());
    List<Datum> data = new ArrayList<>();
    for (Row row : table.rows()) {
      Sample sample = sample(row);
      if (Double.isNaN(sample.value() + sample.error())) {
        warnings.add("left out, for lack of a finite value or error", row.line());
      } else {
        if (sample.error() == 0) {
          warnings.add(
              "the error is zero, and counts as the smallest other in each fit", row.line());
        }
        data.add(new Datum(row.line(), sample));
      }
    }
    if (table.separator() == Separator.COMMA && header == null && marks.isEmpty()) {
      throw table
          .firstRow()
          .error(
              "the columns hold only whole numbers; numbers with decimal commas need semicolons between them");
    }
    parts.add(
        0, data.size() + " rows" + (size == null ? " of size " + Point.text(sizeInName) : ""));
    String file = table.firstRow().file();
    notes.accept(file + ": " + String.join("; ", parts));
    warnings.phrases().forEach(phrase -> notes.accept("warning: " + file + ", " + phrase));
    return data;
  }

  private Account otherLines() {
    Account account = new Account();
    int first = table.firstRow().number();
    int last = table.lastRow().number();
    for (Line line : table.others()) {
      boolean amongRows = line.number() > first && line.number() < last;
      if (line.isEmpty()) {
        account.add("empty", line);
      } else if (header != null
          && (line.equals(header.line()) || (amongRows && header.isRepeatedBy(line, table)))) {
        account.add("header", line);
      } else if (line.isComment()) {
        account.add("comment", line);
      } else if (amongRows) {
        throw line.error(
            line.quoted() + " is not a row of numbers; start it with # to leave it out");
      } else {
        account.add(line.number() < first ? "title" : "text below the table", line);
      }
    }
    return account;
  }

  private Sample sample(Row row) {
    Sample sample =
        new Sample(
            size == null ? sizeInName : number(row, size),
            number(row, control) + 0.0,
            number(row, value),
            number(row, error));
    if (size != null && !(sample.size() > 0)) {
      throw refusal(row, size, "is not a size above zero");
    }
    if (Double.isNaN(sample.control())) {
      throw refusal(row, control, "is not a finite number");
    }
    if (sample.error() < 0) {
      throw refusal(row, error, "is negative, and so is no standard error");
    }
    return sample;
  }

  /** NaN where the cell is empty or says that it has no finite number. */
  private double number(Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty() || Numerals.isGap(cell)) {
      return Double.NaN;
    }
    if (!Numerals.isNumber(cell)) {
      throw refusal(row, column, "is not a number such as 0.25, 0,25 or 2.5e-1");
    }
    if (cell.contains(".") || cell.contains(",")) {
      marks.putIfAbsent(cell.contains(".") ? '.' : ',', cell + " in line " + row.line().number());
    }
    if (marks.size() > 1) {
      throw row.line()
          .error(
              "the table has both %s and %s; use one decimal mark, and no thousands separator"
                  .formatted(marks.get('.'), marks.get(',')));
    }
    double number = Numerals.parse(cell);
    return Double.isFinite(number) ? number : Double.NaN;
  }

  private RuntimeException refusal(Row row, int column, String cause) {
    return row.line()
        .error(
            "%s in column %s (%s) %s"
                .formatted(
                    row.cell(column).isEmpty()
                        ? "the empty cell"
                        : "'" + Names.shorten(row.cell(column)) + "'",
                    column + 1,
                    options.get(column),
                    cause));
  }
}
