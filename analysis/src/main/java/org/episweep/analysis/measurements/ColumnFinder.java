package org.episweep.analysis.measurements;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.episweep.analysis.table.read.ColumnName;
import org.episweep.analysis.table.read.InputTable;
import org.episweep.analysis.table.read.Row;
import org.episweep.analysis.table.read.ValueWithError;
import org.episweep.driver.text.Names;

/** Looks up the columns of one table, and sees that none serves two options. */
final class ColumnFinder {
  private static final int LONGEST_MESSAGE = 800;

  private final InputTable table;
  private final List<String> names;
  private final Map<Integer, String> options = new HashMap<>();

  ColumnFinder(InputTable table) {
    this.table = table;
    names = table.names();
  }

  boolean hasColumn(ColumnName name) {
    return name.isNumber() || !name.findIn(names).isEmpty();
  }

  /** The name under which comments set it, if they do. */
  Optional<String> setting(ColumnName name) {
    List<String> set = List.copyOf(table.settings().keySet());
    return name.findIn(set).stream().findFirst().map(set::get);
  }

  /** A column, or else what comments set, for one option alone. */
  Source take(ColumnName name) {
    Source source = find(name);
    return source.column() < 0 ? source : take(name.option(), source.column());
  }

  Source take(String option, int column) {
    String other = options.put(column, option);
    if (other != null && !other.equals(option)) {
      throw table
          .start()
          .error("%s and %s are both column %s".formatted(other, option, column + 1));
    }
    return at(option, column);
  }

  Source find(ColumnName name) {
    Optional<String> setting = hasColumn(name) ? Optional.empty() : setting(name);
    return setting.map(Source::setting).orElseGet(() -> at(name.option(), index(name)));
  }

  private Source at(String option, int column) {
    return Source.column(option, column, column < names.size() ? names.get(column) : "");
  }

  int index(ColumnName name) {
    String given = name.option() + " " + Names.shorten(name.text());
    if (name.isNumber()) {
      int index = Integer.parseInt(name.text()) - 1;
      if (index < 0 || index >= table.width()) {
        throw table.start().error(given + ": the columns are numbered from 1 to " + table.width());
      }
      return index;
    }
    if (names.isEmpty()) {
      throw table
          .start()
          .error(
              "%s: no line above this one names the %s columns; give the column's number"
                  .formatted(given, table.width()));
    }
    List<Integer> found = name.findIn(names);
    if (found.isEmpty()) {
      List<String> shown = names.stream().filter(n -> !n.isEmpty()).map(Names::shorten).toList();
      String message = Names.unknown("column", name.text(), shown);
      throw table
          .start()
          .error(
              name.option()
                  + ": "
                  + (message.length() > LONGEST_MESSAGE
                      ? message.substring(0, LONGEST_MESSAGE) + "..."
                      : message));
    }
    if (found.size() > 1) {
      List<String> both =
          found.stream().limit(2).map(i -> Names.shorten(names.get(i))).distinct().toList();
      throw table
          .start()
          .error(
              "%s: '%s' names both column %s and column %s; give %s"
                  .formatted(
                      name.option(),
                      Names.shorten(name.text()),
                      found.get(0) + 1,
                      found.get(1) + 1,
                      both.size() > 1 ? String.join(" or ", both) : "its number"));
    }
    return found.get(0);
  }

  /** Whether the values of a column are written with their errors. */
  boolean hasOwnErrors(int column) {
    return table.preview().stream()
        .anyMatch(
            row ->
                ValueWithError.cellsOfError(row, column) > 0
                    || ValueWithError.parse(row.cell(column)) != null);
  }

  /** A cell, with those that spaces have split off it. */
  static String withError(Row row, int column) {
    return switch (ValueWithError.cellsOfError(row, column)) {
      case 0 -> row.cell(column);
      case 1 -> row.cell(column) + row.cell(column + 1);
      default -> orGap(row.cell(column)) + " ± " + orGap(row.cell(column + 2));
    };
  }

  private static String orGap(String cell) {
    return cell.isEmpty() ? "NaN" : cell;
  }
}
