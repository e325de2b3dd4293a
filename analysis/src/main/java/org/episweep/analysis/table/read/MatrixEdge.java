package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The edges of a matrix: numbers, bare or labelled as in L=16. */
public final class MatrixEdge {
  private static final Pattern LABEL = Pattern.compile("\\p{L}[\\p{L}_]*+ ?=? ?");

  /** As in 16, L16 or T=1.8, but not in the name J2. */
  private static final Pattern NUMBER_IN_CORNER = Pattern.compile("(^|[ =,;|])[-+.,LT]?_?\\d");

  private MatrixEdge() {}

  /** The cell without the label before its number. */
  public static String number(String cell) {
    Matcher label = LABEL.matcher(cell);
    return label.lookingAt() && label.end() < cell.length() ? cell.substring(label.end()) : cell;
  }

  /** The text before the number, without any = sign. */
  public static String label(String cell) {
    return cell.substring(0, cell.length() - number(cell).length()).replace("=", "").strip();
  }

  /**
   * The top edge: the first row if its corner holds no number, or else a line above it, or else the
   * first row with 0 or, as in gnuplot's format, the number of columns in its corner.
   */
  static Optional<Header> top(HeaderSearch search) {
    List<Integer> columns = search.shape().namedColumns(search.width(), false);
    List<Line> lines = new ArrayList<>(search.above());
    lines.add(0, search.firstRow());
    for (Line line : lines) {
      for (List<String> cells : search.readings(line)) {
        Optional<Header> edge =
            edge(line, cells, columns.size() - 1)
                .filter(header -> !NUMBER_IN_CORNER.matcher(header.names().get(0)).find());
        if (edge.isPresent()) {
          return edge.map(header -> header.spread(columns, search.width()));
        }
      }
    }
    String filler = "0([.,]0*)?|" + (columns.size() - 1);
    return edge(search.firstRow(), search.readings(search.firstRow()).get(0), columns.size() - 1)
        .filter(header -> header.names().get(0).matches(filler))
        .map(header -> header.spread(columns, search.width()));
  }

  /**
   * The last cells, if they are different numbers with one label. Any before them are the corner.
   */
  private static Optional<Header> edge(Line line, List<String> cells, int length) {
    if (length < 2 || cells.size() < length) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(cells.subList(cells.size() - length, cells.size()));
    boolean numbers =
        names.stream().map(MatrixEdge::number).filter(Numerals::isNumber).distinct().count()
                == length
            && names.stream().map(MatrixEdge::label).distinct().count() == 1;
    names.add(0, String.join(" ", cells.subList(0, cells.size() - length)));
    return numbers ? Optional.of(new Header(line, names)) : Optional.empty();
  }
}
