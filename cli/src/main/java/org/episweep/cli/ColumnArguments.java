package org.episweep.cli;

import java.util.Optional;
import org.episweep.analysis.measurements.Columns;
import org.episweep.analysis.measurements.Labels;
import org.episweep.analysis.table.read.ColumnName;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of fss that say where in a table the numbers are. */
final class ColumnArguments {
  @Option(
      names = "--size",
      paramLabel = "COL",
      description =
          "The linear size, or its label in comments like # L = 16 or names like data_L128.dat (default: L).")
  private @Nullable String size;

  @Option(names = "--control", paramLabel = "COL", description = "The control parameter.")
  private @Nullable String control;

  @Option(
      names = "--time",
      paramLabel = "COL",
      description =
          "The time, if the table is of decay or spreading curves. Then --size and --control are optional. With --time row, the rows are counted from 0.")
  private @Nullable String time;

  @Option(
      names = "--value",
      paramLabel = "COL",
      description =
          "The observable. Cells may be like 0.4312(20). With a column for each size, write {L} for the size, as in 'U_L{L}'.")
  private @Nullable String value;

  @Option(
      names = "--error",
      paramLabel = "COL",
      description =
          "Its standard error. Without one, repeated rows are averaged, or the noise is estimated.")
  private @Nullable String error;

  @Option(
      names = "--trials",
      paramLabel = "COL",
      description = "The number of trials, of which the value is a count or a fraction.")
  private @Nullable String trials;

  @Option(
      names = "--matrix",
      description =
          "The sizes run along one edge and the control along the other. If both could be sizes, add --size top or --size left.")
  private boolean matrix;

  Columns columns() {
    Columns columns = new Columns(size, control, value, error, trials, matrix);
    return time == null ? columns : columns.inTime(time);
  }

  /** The control as the user typed it, but without its nesting. None if it was given by number. */
  Optional<String> controlName(Labels labels) {
    return Optional.ofNullable(control)
        .filter(name -> !new ColumnName("--control", name).isNumber())
        .map(name -> name.equalsIgnoreCase(labels.control()) ? name : labels.control());
  }
}
