package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.episweep.driver.text.Names;

/** A line that names the columns, commented out or not. */
record Header(Line line, List<String> names) {
  /** A header is looked for this many lines above the first row. */
  private static final int REACH = 200;

  /**
   * Of the lines above the rows that have a name for each column, the one with the most of the
   * wanted names; then one that is no comment; then the nearest.
   */
  static Optional<Header> find(TextTable table, List<String> wanted) {
    int width = table.width();
    int cells = table.rows().get(0).cells().size();
    Header best = null;
    for (Header header : candidates(table)) {
      boolean fits = header.names.size() >= width && header.names.size() <= Math.max(width, cells);
      if (fits && (best == null || header.merit(wanted) > best.merit(wanted))) {
        best = header;
      }
    }
    if (best == null) {
      refuseMisfit(table, wanted);
    }
    return Optional.ofNullable(best);
  }

  private long merit(List<String> wanted) {
    return 2 * wanted.stream().filter(this::has).count() + (line.isComment() ? 0 : 1);
  }

  /** Names that cannot be matched to cells must not be matched by guessing. */
  private static void refuseMisfit(TextTable table, List<String> wanted) {
    for (Header header : candidates(table)) {
      if (wanted.stream().filter(header::has).count() > 1) {
        throw header.line.error(
            "this header has %s names, but the rows have %s cells. Put quotes around names that hold spaces, or give the columns by number. Numbers with decimal commas need semicolons between them"
                .formatted(header.names.size(), table.width()));
      }
    }
  }

  private static List<Header> candidates(TextTable table) {
    int first = table.firstRow().number();
    List<Header> headers = new ArrayList<>();
    for (Line line : table.others()) {
      if (line.number() < first && line.number() >= first - REACH && !line.isEmpty()) {
        headers.addAll(0, readings(line, table));
      }
    }
    return headers;
  }

  /**
   * People separate the names in a comment as they please, and may label them, as in "Columns:".
   */
  private static List<Header> readings(Line line, TextTable table) {
    String text = line.uncommented();
    Set<List<String>> readings = new LinkedHashSet<>();
    for (String names :
        List.of(text, text.replaceFirst("^[\\p{L} ]+: ", ""), line.withoutRemark())) {
      if (!line.isComment() || !names.equals(line.withoutRemark())) {
        Stream.concat(Stream.of(table.separator()), Arrays.stream(Separator.values()))
            .forEach(separator -> readings.add(separator.split(names)));
        readings.add(Separator.TAB.split(names.strip().replaceAll("\\s{2,}", "\t")));
      }
    }
    // R quotes the labels of its rows, and gives their column no name.
    boolean labelled = table.firstRow().text().startsWith("\"1\"");
    List<Header> headers = new ArrayList<>();
    for (List<String> reading : readings) {
      List<String> names = new ArrayList<>(reading.subList(0, new Row(line, reading).width()));
      if (labelled && names.size() == table.width() - 1) {
        names.add(0, "");
      }
      if (!names.stream().allMatch(Numerals::isNumber)) {
        headers.add(new Header(line, names));
      }
    }
    return headers;
  }

  boolean has(String name) {
    return Names.find(name, names).isPresent();
  }

  /** The index of a name. A match in letter case wins, since p and P often stand side by side. */
  int column(String option, String name) {
    List<Integer> exact = indices().filter(i -> names.get(i).equals(name)).toList();
    List<Integer> found =
        exact.isEmpty()
            ? indices().filter(i -> Names.find(name, List.of(names.get(i))).isPresent()).toList()
            : exact;
    if (found.isEmpty()) {
      List<String> shown = names.stream().filter(n -> !n.isEmpty()).map(Names::shorten).toList();
      throw line.error(option + ": " + Names.unknown("column", name, shown));
    }
    if (found.size() > 1) {
      throw line.error(
          "%s: '%s' names both column %s and column %s; give its number"
              .formatted(option, name, found.get(0) + 1, found.get(1) + 1));
    }
    return found.get(0);
  }

  private Stream<Integer> indices() {
    return IntStream.range(0, names.size()).boxed();
  }

  /**
   * Whether a later line is this header again, as where files were joined. It is refused if it puts
   * the names in another order.
   */
  boolean isRepeatedBy(Line other, TextTable table) {
    List<Header> readings = readings(other, table);
    if (readings.stream().anyMatch(header -> header.names.equals(names))) {
      return true;
    }
    if (readings.stream().anyMatch(header -> Set.copyOf(header.names).equals(Set.copyOf(names)))) {
      throw other.error(
          "the columns change their order from that of line %s; make a separate file of each table"
              .formatted(line.number()));
    }
    return false;
  }
}
