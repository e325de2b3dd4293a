package org.episweep.analysis.measurements;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.episweep.analysis.table.read.ColumnName;
import org.episweep.driver.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The user's flags that say where the numbers are. Each is null unless it was given.
 *
 * @param matrix whether the sizes run along one edge, and the control along the other
 */
public record Columns(
    @Nullable String size,
    @Nullable String control,
    @Nullable String value,
    @Nullable String error,
    @Nullable String trials,
    boolean matrix) {

  /** Refuses flags that contradict each other. */
  public Columns {
    if (error != null && trials != null) {
      throw new BadInputException("--trials gives the errors, so leave out --error");
    }
    if (matrix && (error != null || trials != null)) {
      throw new BadInputException(
          "a matrix has no column for --error or --trials; its cells may be like 0.4312(20)");
    }
  }

  /** Those that a header may hold. */
  List<ColumnName> names() {
    return Stream.of(size == null ? SizeInName.USUAL_LABEL : size, control, value, error, trials)
        .filter(Objects::nonNull)
        .map(name -> new ColumnName("", name))
        .filter(name -> !matrix && !name.isNumber())
        .toList();
  }
}
