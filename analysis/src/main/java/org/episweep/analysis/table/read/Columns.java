package org.episweep.analysis.table.read;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns to read, each a name or a number counted from 1.
 *
 * @param size null to take it from a column named L or size, or else from each file's name
 */
public record Columns(@Nullable String size, String control, String value, String error) {

  /** Whether a column is given by its number. */
  public static boolean isNumber(String column) {
    return column.matches("[-+]?\\d{1,9}");
  }

  /** Those that are given by name. */
  List<String> names() {
    return Stream.of(size == null ? SizeInName.USUAL_LABEL : size, control, value, error)
        .filter(column -> !isNumber(column))
        .toList();
  }
}
