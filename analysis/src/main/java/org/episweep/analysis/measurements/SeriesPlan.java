package org.episweep.analysis.measurements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.episweep.analysis.table.read.ColumnName;
import org.episweep.analysis.table.read.InputTable;
import org.episweep.analysis.table.read.Numerals;
import org.episweep.analysis.table.read.Row;
import org.episweep.analysis.table.read.ValueWithError;
import org.episweep.driver.BadInputException;
import org.episweep.driver.text.Names;
import org.episweep.kernel.model.Point;
import org.jspecify.annotations.Nullable;

/** Lays the user's flags over one table, with a row for each point or a column for each size. */
final class SeriesPlan {
  private final InputTable table;
  private final Columns columns;
  private final ColumnFinder finder;
  private final Consumer<String> warnings;

  SeriesPlan(InputTable table, Columns columns, Consumer<String> warnings) {
    this.table = table;
    this.columns = columns;
    this.warnings = warnings;
    finder = new ColumnFinder(table);
  }

  List<Series> series() {
    if (columns.time() == null) {
      required("--control", columns.control());
    }
    ColumnName value = required("--value", columns.value());
    if (!isPerSize(value)) {
      Source at = control(Double.NaN);
      int column = finder.index(value);
      return List.of(series(size(), at, column, Double.NaN));
    }
    String given = columns.size();
    if (!columns.perControl() && given != null && !given.equalsIgnoreCase(SizeInName.USUAL_LABEL)) {
      throw table.start().error("{L} in --value gives the sizes, so leave out --size");
    }
    List<Series> series = new ArrayList<>();
    perSize(value)
        .forEach(
            (number, column) ->
                series.add(
                    columns.perControl()
                        ? series(
                            size(),
                            Source.fixed("the header", String.valueOf(columns.control()), number),
                            column,
                            number)
                        : series(
                            Source.fixed("the header", "", number),
                            control(number),
                            column,
                            number)));
    return series;
  }

  /** A time series may have its control in the file's name, or have none. */
  private Source control(double sizeInHeader) {
    String given = columns.control();
    if (given == null) {
      return Source.NONE;
    }
    ColumnName name = new ColumnName("--control", given);
    if (columns.time() != null && !isPerSize(name) && !finder.hasColumn(name)) {
      boolean inBlocks =
          finder
              .setting(name)
              .filter(set -> table.settings().getOrDefault(set, Set.of()).size() > 1)
              .isPresent();
      OptionalDouble named =
          SizeInName.control(table.start().file(), given, finder.setting(name).isEmpty());
      if (named.isPresent() && !inBlocks) {
        return Source.fixed("the file's name", given, named.getAsDouble());
      }
    }
    return source(name, sizeInHeader);
  }

  private ColumnName required(String option, @Nullable String given) {
    if (given == null) {
      throw table.start().error(option + " is required: the name or number of its column");
    }
    return new ColumnName(option, given);
  }

  /** The size in the header is NaN unless there is a column for each. */
  private Series series(Source size, Source control, int column, double sizeInHeader) {
    Source value = finder.take("--value", column);
    Source error = optional("--error", columns.error(), sizeInHeader);
    Source trials = optional("--trials", columns.trials(), sizeInHeader);
    Row row = table.preview().get(0);
    if (error != null && error.column() >= 0 && ValueWithError.isSign(row.cell(error.column()))) {
      throw error.refusal(row, "is a sign and no error");
    }
    boolean given = error != null || trials != null;
    if (given
        && table.preview().stream().anyMatch(r -> ValueWithError.parse(r.cell(column)) != null)) {
      throw table.start().error("the cells of " + value.where() + " hold their own errors");
    }
    boolean own = !given && finder.hasOwnErrors(column);
    return new Series(
        size,
        control,
        time(sizeInHeader),
        own ? value.withText(r -> ColumnFinder.withError(r, column)) : value,
        own,
        error,
        trials);
  }

  private @Nullable Source time(double sizeInHeader) {
    ColumnName name = new ColumnName("--time", String.valueOf(columns.time()));
    return name.countsRows() && !finder.hasColumn(name)
        ? Source.COUNTED
        : optional("--time", columns.time(), sizeInHeader);
  }

  private @Nullable Source optional(String option, @Nullable String given, double size) {
    return given == null ? null : source(new ColumnName(option, given), size);
  }

  private Source source(ColumnName name, double size) {
    if (!isPerSize(name)) {
      return finder.take(name);
    }
    Integer column = perSize(name).get(size);
    if (column == null) {
      throw table
          .start()
          .error(
              Double.isNaN(size)
                  ? name.option() + " has {L}, so --value needs it too"
                  : "%s %s: there is no such column for size %s"
                      .formatted(name.option(), Names.shorten(name.text()), Point.text(size)));
    }
    return finder.take(name.option(), column);
  }

  /** A column may well be called U_{L}. */
  private boolean isPerSize(ColumnName name) {
    return name.hasSizeSlot() && !finder.hasColumn(name);
  }

  private Map<Double, Integer> perSize(ColumnName name) {
    String given = name.option() + " " + Names.shorten(name.text());
    Map<Double, Integer> columnOf = new LinkedHashMap<>();
    name.sizesIn(table.names())
        .forEach(
            (column, size) -> {
              Integer other = columnOf.put(size, column);
              if (other != null) {
                throw table
                    .start()
                    .error(
                        "%s: size %s is in both column %s and column %s"
                            .formatted(given, Point.text(size), other + 1, column + 1));
              }
            });
    if (columnOf.isEmpty()) {
      throw table
          .start()
          .error(given + ": no name in the header is like this, with a size for {L}");
    }
    return columnOf;
  }

  /**
   * A column comes first, then the comments of blocks, then the file's name, then a lone comment.
   */
  private Source size() {
    String given = columns.size();
    List<ColumnName> names =
        (given == null ? Stream.of(SizeInName.USUAL_LABEL, "size") : Stream.of(given))
            .map(name -> new ColumnName("--size", name))
            .toList();
    Optional<ColumnName> column = names.stream().filter(finder::hasColumn).findFirst();
    if (column.isPresent()) {
      return finder.take(column.get());
    }
    String file = table.start().file();
    String label = names.get(0).text();
    String setting =
        names.stream().flatMap(name -> finder.setting(name).stream()).findFirst().orElse("");
    Set<String> values = table.settings().getOrDefault(setting, Set.of());
    boolean named = SizeInName.labelled(file, label).size() == 1;
    if (values.size() > 1 || (!named && values.stream().anyMatch(Numerals::isNumber))) {
      return Source.setting(setting);
    }
    if (columns.time() != null
        && given == null
        && !named
        && (columns.control() != null || !SizeInName.isNumbered(file))) {
      return Source.NONE;
    }
    if (columns.time() != null
        && given == null
        && !named
        && SizeInName.control(file, label, true).isPresent()) {
      throw new BadInputException(
          file + ": the name seems to hold a control; name that with --control, as in --control p");
    }
    double size = SizeInName.of(file, given);
    for (String value : values) {
      if (!Numerals.isNumber(value) || Numerals.parse(value) != size) {
        warnings.accept("the size is taken from the file's name, though a comment gives another");
      }
    }
    return Source.fixed("the file's name", label, size);
  }
}
