package org.episweep.analysis.table.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.episweep.driver.BadInputException;
import org.jspecify.annotations.Nullable;

/** A table of text, in which rows of numbers stand among comments, titles and empty lines. */
final class TextTable implements InputTable {
  /** A header is looked for this many lines above the first row. */
  private static final int REACH = 200;

  private final Lines lines;
  private final Survey survey;
  private final HeaderSearch search;
  private final RowShape shape;
  private final @Nullable Header header;
  private final List<Row> preview;

  private TextTable(Lines lines, Survey survey, HeaderSearch search, @Nullable Header header) {
    this.lines = lines;
    this.survey = survey;
    this.search = search;
    this.header = header;
    shape = search.shape();
    preview = rows(survey.content().stream().filter(line -> !isHeader(line)).toList(), shape);
  }

  static TextTable of(Lines lines, List<ColumnName> wanted) throws NoRowsException {
    Survey survey = new Survey(lines);
    RowShape shape =
        RowShape.of(
            lines.file(), survey.content(), wanted.stream().anyMatch(ColumnName::countsRows));
    Deque<Line> top = new ArrayDeque<>();
    lines.visit(
        line -> {
          if (line.isEmpty()) {
            return true;
          }
          top.addFirst(line);
          if (top.size() > REACH + 1) {
            top.removeLast();
          }
          return line.isComment() || !shape.isMeantAsData(shape.separator().row(line));
        });
    Line firstRow = top.removeFirst();
    // A row of another width is refused when it is reached, and must not hide the header till then.
    int width =
        rows(survey.content(), shape).stream()
            .filter(row -> row.cells().size() == shape.usual().cells().size())
            .mapToInt(Row::width)
            .reduce(shape.usual().width(), Math::max);
    HeaderSearch search = new HeaderSearch(shape, width, List.copyOf(top), firstRow, wanted);
    return new TextTable(lines, survey, search, search.find().orElse(null));
  }

  private static List<Row> rows(List<Line> content, RowShape shape) {
    List<Row> rows = new ArrayList<>();
    Totals totals = new Totals(rows::add, total -> {});
    content.stream().map(shape.separator()::row).filter(shape::isMeantAsData).forEach(totals::take);
    return rows;
  }

  private boolean isHeader(Line line) {
    return header != null && header.line().number() == line.number();
  }

  @Override
  public List<String> names() {
    return header == null ? List.of() : header.names();
  }

  @Override
  public int width() {
    return Math.max(search.width(), names().size());
  }

  @Override
  public Origin start() {
    return (header == null ? search.firstRow() : header.line()).origin();
  }

  @Override
  public List<Row> preview() {
    return preview;
  }

  @Override
  public Map<String, Set<String>> settings() {
    return survey.settings();
  }

  @Override
  public Optional<InputTable> asMatrix() {
    return MatrixEdge.top(search)
        .<InputTable>map(edge -> new TextTable(lines, survey, search, edge))
        .filter(matrix -> !matrix.preview().isEmpty());
  }

  @Override
  public boolean mayHideDecimalCommas() {
    return shape.separator() == Separator.COMMA && header == null;
  }

  @Override
  public void forEachRow(Consumer<Row> rows, Account account) {
    Pass pass = new Pass(rows, account);
    lines.visit(
        line -> {
          pass.take(line);
          return true;
        });
    pass.rows.end();
  }

  /** Text after a row is harmless below the table, but is refused once another row follows it. */
  private final class Pass {
    private final Totals rows;
    private final Account account;
    private Map<String, String> settings = Map.of();
    private boolean begun;
    private @Nullable RuntimeException refusal;

    Pass(Consumer<Row> rows, Account account) {
      this.rows =
          new Totals(
              row -> {
                shape.requireUsualWidth(row);
                rows.accept(row);
              },
              total ->
                  account.add("left out, as a total or summary of the rows above", total.origin()));
      this.account = account;
    }

    void take(Line line) {
      if (line.isEmpty()) {
        account.add("empty", line.origin());
        return;
      }
      Row row = line.isComment() || isHeader(line) ? null : shape.separator().row(line);
      if (row == null || !shape.isMeantAsData(row) || isEdgeAgain(line)) {
        account.add(kindOf(line), line.origin());
        return;
      }
      if (refusal != null) {
        throw refusal;
      }
      begun = true;
      rows.take(new Row(row.origin(), row.cells(), settings));
    }

    /** The top edge of a matrix looks like a row. */
    private boolean isEdgeAgain(Line line) {
      return header != null && header.line().text().equals(line.text());
    }

    private String kindOf(Line line) {
      Map<String, String> set = line.isComment() ? Settings.of(line) : Map.of();
      if (!set.isEmpty()) {
        settings = new HashMap<>(settings);
        settings.putAll(set);
        settings.keySet().retainAll(survey.settings().keySet());
      }
      if (isHeader(line) || isEdgeAgain(line) || (begun && repeatsHeader(line))) {
        return "header";
      }
      if (line.isComment()) {
        return "comment";
      }
      if (begun && refusal == null) {
        refusal =
            line.origin()
                .error(line.quoted() + " is not a row of numbers; start it with # to leave it out");
      }
      return begun ? "text below the table" : "title";
    }

    private boolean repeatsHeader(Line line) {
      try {
        return header != null && search.repeats(line, header);
      } catch (BadInputException e) {
        refusal = refusal == null ? e : refusal;
        return false;
      }
    }
  }
}
