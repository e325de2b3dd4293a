package org.episweep.analysis.measurements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.episweep.analysis.table.read.ColumnName;
import org.episweep.analysis.table.read.Numerals;
import org.episweep.analysis.table.read.Row;
import org.episweep.driver.BadInputException;
import org.episweep.driver.config.Condition;
import org.episweep.driver.text.Names;

/** The conditions of --where. A row must meet one of those on each column. */
final class RowFilter {
  /** Lets 0.3 find the 0.30000000000000004 of a loop that added up its steps. */
  private static final double ROUNDING = 1e-12;

  private static final int VALUES_SHOWN = 12;

  private final List<Condition> conditions;
  private final Map<String, Set<String>> seen = new LinkedHashMap<>();
  private final Set<String> met = new HashSet<>();
  private long leftOut;
  private long admitted;

  RowFilter(List<String> arguments) {
    conditions = arguments.stream().map(argument -> Condition.parse("--where", argument)).toList();
  }

  List<ColumnName> names() {
    return conditions.stream().map(RowFilter::name).toList();
  }

  private static ColumnName name(Condition condition) {
    return new ColumnName("--where", condition.name());
  }

  /** A column or a comment's setting, and the conditions on it. */
  record Test(Source source, List<Condition> conditions) {}

  /** The size can be selected even where no column holds it. */
  List<Test> testsFor(ColumnFinder finder, Series series) {
    Map<String, Test> tests = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      ColumnName name = name(condition);
      boolean size =
          !finder.hasColumn(name)
              && name.isIn(List.of(SizeInName.USUAL_LABEL, series.size().label()));
      Source source = size ? series.size() : finder.find(name);
      tests
          .computeIfAbsent(source.where(), where -> new Test(source, new ArrayList<>()))
          .conditions
          .add(condition);
    }
    return List.copyOf(tests.values());
  }

  boolean admits(List<Test> tests, Row row) {
    boolean all = true;
    for (Test test : tests) {
      String cell = test.source.text().apply(row);
      boolean meets = test.conditions.stream().anyMatch(condition -> meets(cell, condition));
      all &= meets;
      if (admitted == 0) {
        remember(test.conditions.get(0).name(), cell, meets);
      }
    }
    admitted += all ? 1 : 0;
    leftOut += all ? 0 : 1;
    return all;
  }

  private void remember(String name, String cell, boolean meets) {
    Set<String> values = seen.computeIfAbsent(name, n -> new LinkedHashSet<>());
    if (values.size() <= VALUES_SHOWN) {
      values.add(Names.shorten(cell));
    }
    if (meets) {
      met.add(name);
    }
  }

  private static boolean meets(String cell, Condition condition) {
    if (Numerals.isNumber(cell)) {
      double number = Numerals.parse(cell);
      double slack = ROUNDING * Math.abs(number);
      Double next = condition.numbers().ceiling(number - slack);
      if (next != null && next <= number + slack) {
        return true;
      }
    }
    boolean truth = cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
    return condition.words().contains(cell)
        || (truth && condition.words().stream().anyMatch(cell::equalsIgnoreCase));
  }

  /** Refuses conditions that have admitted nothing, with the values that would. */
  void requireAnyAdmitted() {
    if (admitted > 0 || leftOut == 0) {
      return;
    }
    throw new BadInputException(
        seen.entrySet().stream()
            .filter(values -> !met.contains(values.getKey()))
            .map(
                values ->
                    "--where leaves no row: the values of %s are %s%s. Give one, or a list as in 'NAME=[a, b]'"
                        .formatted(
                            Names.shorten(values.getKey()),
                            values.getValue().stream()
                                .limit(VALUES_SHOWN)
                                .collect(Collectors.joining(", ")),
                            values.getValue().size() > VALUES_SHOWN ? ", ..." : ""))
            .findFirst()
            .orElse("--where leaves no row: none meets all of the conditions together"));
  }
}
