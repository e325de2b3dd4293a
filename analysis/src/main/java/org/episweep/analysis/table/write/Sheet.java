package org.episweep.analysis.table.write;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.episweep.analysis.table.Table;
import org.episweep.kernel.model.Parameter;
import org.episweep.kernel.model.Point;
import org.jspecify.annotations.Nullable;

/** A table with the parameter columns that it has in one campaign. */
public record Sheet(Table table, List<Table.Field> parameters) implements Serializable {
  public static Sheet of(Table table, List<Parameter> parameters) {
    return new Sheet(table, parameters.stream().map(Sheet::field).toList());
  }

  List<Table.Field> fields() {
    return Stream.concat(
            parameters.stream().map(field -> new Table.Field(columnOf(field.name()), field.type())),
            table.fields().stream())
        .toList();
  }

  /** A parameter's column: its name, with a prefix if the table has a field of that name too. */
  public String columnOf(String parameter) {
    boolean taken =
        table.fields().stream().anyMatch(field -> field.name().equalsIgnoreCase(parameter));
    return taken ? "parameter_" + parameter : parameter;
  }

  /** A point's values in the order of the parameter columns. */
  List<@Nullable Object> cells(Point point) {
    Map<String, Object> values = point.asMap();
    List<@Nullable Object> cells = new ArrayList<>();
    parameters.forEach(parameter -> cells.add(values.get(parameter.name())));
    return cells;
  }

  private static Table.Field field(Parameter parameter) {
    return switch (parameter.type()) {
      case INTEGER -> Table.whole(parameter.name());
      case REAL -> Table.real(parameter.name());
      case CHOICE -> Table.text(parameter.name());
    };
  }
}
