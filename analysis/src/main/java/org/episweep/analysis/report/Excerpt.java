package org.episweep.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one table, sorted into curves, within a budget. Whenever the budget is spent, every
 * curve loses each second row; its first and last rows always stay.
 */
final class Excerpt {
  /** Curves that begin after a quarter of the budget has gone to first rows are left out. */
  private static final int ROWS_PER_CURVE = 4;

  /** The rows that share a place and the cells of the key columns. */
  record Curve(int at, List<@Nullable Object> key, List<List<@Nullable Object>> rows) {}

  /** What the page gets. */
  record Content(List<String> keys, List<String> columns, List<Curve> curves) {}

  private record Key(int at, List<String> cells) {}

  private static final class Kept {
    List<List<String>> rows = new ArrayList<>();
    List<String> last = List.of();
    long seen;
  }

  private final List<String> keys;
  private final int budget;
  private final Map<Key, Kept> curves = new LinkedHashMap<>();
  private List<String> columns = List.of();
  private long stride = 1;
  private int held;
  private long offered;

  Excerpt(List<String> keys, int budget) {
    this.keys = keys;
    this.budget = budget;
  }

  void add(int at, CSVRecord row) {
    if (offered++ == 0) {
      columns = row.getParser().getHeaderNames().stream().filter(c -> !keys.contains(c)).toList();
    }
    List<String> cells = new ArrayList<>(keys.size());
    keys.forEach(name -> cells.add(row.get(name)));
    Key key = new Key(at, cells);
    if (curves.size() >= budget / ROWS_PER_CURVE && !curves.containsKey(key)) {
      return;
    }
    Kept curve = curves.computeIfAbsent(key, k -> new Kept());
    curve.last = PageValues.of(row, columns);
    if (curve.seen++ % stride == 0) {
      curve.rows.add(curve.last);
      if (++held > budget) {
        halve();
      }
    }
  }

  private void halve() {
    stride *= 2;
    held = 0;
    for (Kept curve : curves.values()) {
      List<List<String>> rows = curve.rows;
      curve.rows = new ArrayList<>();
      IntStream.range(0, (rows.size() + 1) / 2).forEach(i -> curve.rows.add(rows.get(2 * i)));
      held += curve.rows.size();
    }
  }

  long offered() {
    return offered;
  }

  Content content() {
    List<Curve> all = new ArrayList<>();
    curves.forEach(
        (key, curve) -> {
          List<List<String>> rows = new ArrayList<>(curve.rows);
          if ((curve.seen - 1) % stride != 0) {
            rows.add(curve.last);
          }
          all.add(
              new Curve(
                  key.at,
                  PageValues.typed(keys, key.cells),
                  rows.stream().map(row -> PageValues.typed(columns, row)).toList()));
        });
    return new Content(keys, columns, all);
  }
}
