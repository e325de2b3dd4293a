package org.episweep.analysis.measurements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.episweep.analysis.table.read.Account;
import org.episweep.kernel.model.Point;

/** What became of the lines of all files. Where those are many, the ordinary ones share a line. */
final class FileAccounts {
  private static final int MOST_FILES_LISTED = 10;
  private static final int MOST_WARNINGS_OF_KIND = 3;

  /**
   * One file.
   *
   * @param size NaN unless it is all of one size, which no column holds
   * @param remarks warnings about the file as a whole
   */
  record Entry(
      String file,
      long rows,
      double size,
      Account ordinary,
      Account warnings,
      List<String> remarks) {
    String line() {
      List<String> parts = new ArrayList<>(ordinary.phrases().values());
      parts.add(
          0, counted(rows, "row") + (Double.isNaN(size) ? "" : " of size " + Point.text(size)));
      return file + ": " + String.join("; ", parts);
    }

    /** Each warning under its kind. */
    Map<String, String> alarms() {
      Map<String, String> alarms = new LinkedHashMap<>();
      remarks.forEach(remark -> alarms.put(remark, "warning: " + file + ": " + remark));
      warnings
          .phrases()
          .forEach((kind, phrase) -> alarms.put(kind, "warning: " + file + ", " + phrase));
      return alarms;
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Entry entry) {
    entries.add(entry);
  }

  List<String> byFile() {
    return entries.stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry.line()), entry.alarms().values().stream()))
        .toList();
  }

  List<String> brief() {
    if (entries.size() <= MOST_FILES_LISTED) {
      return byFile();
    }
    List<String> lines = new ArrayList<>(List.of(total()));
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (Entry entry : entries) {
      entry
          .alarms()
          .forEach((kind, line) -> kinds.computeIfAbsent(kind, k -> new ArrayList<>()).add(line));
    }
    kinds.forEach(
        (kind, all) -> {
          all.stream().limit(MOST_WARNINGS_OF_KIND).forEach(lines::add);
          if (all.size() > MOST_WARNINGS_OF_KIND) {
            lines.add(
                "warning: likewise in %s: %s"
                    .formatted(counted(all.size() - MOST_WARNINGS_OF_KIND, "more file"), kind));
          }
        });
    return lines;
  }

  private String total() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Entry entry : entries) {
      entry
          .ordinary
          .phrases()
          .keySet()
          .forEach(kind -> counts.merge(kind, (long) entry.ordinary.count(kind), Long::sum));
    }
    String sizes =
        entries.stream()
            .map(Entry::size)
            .filter(size -> !size.isNaN())
            .distinct()
            .sorted()
            .map(Point::text)
            .collect(Collectors.joining(", "));
    StringBuilder line = new StringBuilder(entries.size() + " files: ");
    line.append(counted(entries.stream().mapToLong(Entry::rows).sum(), "row"));
    line.append(sizes.isEmpty() ? "" : " of size " + sizes);
    counts.forEach(
        (kind, count) ->
            line.append("; ").append(counted(count, "line")).append(": ").append(kind));
    return line.toString();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
