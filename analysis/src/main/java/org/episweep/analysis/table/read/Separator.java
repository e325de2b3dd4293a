package org.episweep.analysis.table.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between cells. Of two that read a table equally well, the earlier is taken. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private static final int LINES_TRIED = 200;

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The one that finds the most numbers; tabs that only align columns count as spaces. */
  static Separator of(List<Line> lines) {
    int stride = lines.size() / LINES_TRIED + 1;
    List<Line> some =
        IntStream.range(0, lines.size()).filter(i -> i % stride == 0).mapToObj(lines::get).toList();
    Separator best =
        Arrays.stream(values())
            .max(
                Comparator.comparingInt(
                        (Separator s) -> s.rows(some).stream().mapToInt(Row::numbers).sum())
                    .thenComparing(Comparator.reverseOrder()))
            .orElseThrow();
    return best == TAB && SPACE.shapes(some) == 1 && TAB.shapes(some) > 1 ? SPACE : best;
  }

  /** The number of ways in which the rows of numbers fill their cells. */
  private long shapes(List<Line> lines) {
    return rows(lines).stream()
        .filter(row -> row.numbers() > 2)
        .map(row -> row.cells().subList(0, row.width()).stream().map(String::isEmpty).toList())
        .distinct()
        .count();
  }

  private List<Row> rows(List<Line> lines) {
    return lines.stream().map(this::row).toList();
  }

  Row row(Line line) {
    return new Row(line, split(line.withoutRemark()));
  }

  /** The text is a single cell if its quotes make no sense with this separator. */
  List<String> split(String text) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(mark).setIgnoreSurroundingSpaces(true).get();
    String even = this == SPACE ? text.strip().replaceAll("\\s+", " ") : text;
    try (CSVParser parser = CSVParser.parse(even, format)) {
      return parser.stream().flatMap(cells -> cells.stream().map(String::strip)).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(text);
    }
  }
}
