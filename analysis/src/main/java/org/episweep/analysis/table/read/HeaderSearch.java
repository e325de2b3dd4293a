package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the header of a text table.
 *
 * @param above the lines before the first row that are not empty, nearest first
 */
record HeaderSearch(
    RowShape shape, int width, List<Line> above, Line firstRow, List<ColumnName> wanted) {

  /**
   * Of the lines that have a name for each column, the one with the most of the wanted names; then
   * one that is no comment; then the nearest.
   */
  Optional<Header> find() {
    Header best = null;
    for (Line line : above) {
      for (Header header : fitting(line)) {
        if (best == null || merit(header) > merit(best)) {
          best = header;
        }
      }
    }
    if (best == null) {
      refuseMisfit();
    }
    return Optional.ofNullable(best);
  }

  private long merit(Header header) {
    return 2 * found(header.names()) + (header.line().isComment() ? 0 : 1);
  }

  private long found(List<String> names) {
    return wanted.stream().filter(name -> name.isIn(names)).count();
  }

  /** Names that cannot be matched to cells must not be matched by guessing. */
  private void refuseMisfit() {
    for (Line line : above) {
      for (List<String> names : readings(line)) {
        if (found(names) > 1) {
          throw line.origin()
              .error(
                  "this header has %s names, but the rows have %s cells. Put quotes around names that hold spaces, or give the columns by number. Numbers with decimal commas need semicolons between them"
                      .formatted(names.size(), width));
        }
      }
    }
  }

  /**
   * Whether a later line is the header again, as where files were joined. It is refused if it puts
   * the names in another order, or names other sizes.
   */
  boolean repeats(Line line, Header header) {
    List<List<String>> readings = fitting(line).stream().map(Header::names).toList();
    if (readings.contains(header.names())) {
      return true;
    }
    for (List<String> names : readings) {
      boolean reordered = Set.copyOf(names).equals(Set.copyOf(header.names()));
      if (reordered || wanted.stream().anyMatch(name -> name.sizesIn(names).size() > 1)) {
        throw line.origin()
            .error(
                "the columns change their %s from line %s; make a separate file of each table"
                    .formatted(reordered ? "order" : "sizes", header.line().number()));
      }
    }
    return false;
  }

  /** The ways to read a line as a name for each column. */
  List<Header> fitting(Line line) {
    int cells = Math.max(width, shape.separator().row(firstRow).cells().size());
    List<Header> headers = new ArrayList<>();
    for (List<String> names : readings(line)) {
      Header header = new Header(line, names);
      // "# L = 16" has three words, but names no three columns.
      if (names.stream().allMatch(Numerals::isNumber) || names.contains("=")) {
        continue;
      }
      if (names.size() >= width && names.size() <= cells) {
        headers.add(header);
        continue;
      }
      Stream.of(shape.namedColumns(width, true), shape.namedColumns(width, false))
          .filter(columns -> columns.size() == names.size())
          .findFirst()
          .map(columns -> header.spread(columns, width))
          .or(() -> withoutNamesOfErrors(header))
          .ifPresent(headers::add);
    }
    return headers;
  }

  /** A header may name the error too, where one cell holds it together with its value. */
  private Optional<Header> withoutNamesOfErrors(Header header) {
    List<String> names = new ArrayList<>(header.names());
    for (int column = 0; column < width && column + 1 < names.size(); column++) {
      if (ValueWithError.parse(shape.usual().cell(column)) != null) {
        names.remove(column + 1);
      }
    }
    return Optional.of(new Header(header.line(), names))
        .filter(shorter -> names.size() == width && shape.separator() != Separator.SPACE);
  }

  /**
   * People separate the names in a comment as they please, and may label them, as in "Columns:".
   */
  List<List<String>> readings(Line line) {
    String text = line.uncommented();
    Set<List<String>> splits = new LinkedHashSet<>();
    // A spreadsheet gives the comment mark a cell of its own, which belongs to no column.
    String shifted = line.isComment() ? text.replaceFirst("^[,;|]", "") : text;
    for (String names :
        List.of(shifted, text, text.replaceFirst("^[\\p{L} ]+: ", ""), line.withoutRemark())) {
      if (!line.isComment() || !names.equals(line.withoutRemark())) {
        Stream.concat(Stream.of(shape.separator()), Arrays.stream(Separator.values()))
            .forEach(separator -> splits.add(separator.split(names)));
        splits.add(Separator.TAB.split(names.strip().replaceAll("\\s{2,}", "\t")));
      }
    }
    // R quotes the labels of its rows, and gives their column no name.
    boolean labelled = firstRow.text().startsWith("\"1\"");
    List<List<String>> readings = new ArrayList<>();
    for (List<String> split : splits) {
      List<String> names = new ArrayList<>(split.subList(0, new Row(line.origin(), split).width()));
      if (labelled && names.size() == width - 1) {
        names.add(0, "");
      }
      readings.add(names);
    }
    return readings;
  }
}
