package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.episweep.driver.BadInputException;
import org.episweep.driver.text.Names;

/** One line of a file, or several where a quoted cell holds line breaks. */
record Line(String file, int number, String text) {
  static final int MAX_LINES = 1_000_000;
  static final int MAX_LENGTH = 100_000;
  private static final int MOST_BREAKS_IN_CELLS = 20;

  /** A spreadsheet's #N/A or #DIV/0! starts no comment. */
  private static final String HASH = "#(?!N/A|[A-Z/0]{3,5}!)";

  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(" + HASH + "|[%!@]|//)[#%!/\\s]*");
  private static final Pattern REMARK = Pattern.compile("\\s(" + HASH + "|!|//)[^\"]*+$");
  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\\t]) ?\"");

  static List<Line> split(String file, String text) {
    if (text.chars().filter(c -> c == '\n').count() > MAX_LINES) {
      throw new BadInputException(file + ": more lines than the limit of " + MAX_LINES);
    }
    List<String> texts = text.lines().toList();
    List<Line> lines = new ArrayList<>();
    int next = 0;
    while (next < texts.size()) {
      Line line = new Line(file, next + 1, texts.get(next++));
      while (line.endsInQuotes()) {
        if (next == texts.size() || next - line.number >= MOST_BREAKS_IN_CELLS) {
          throw line.error("a quote is opened and never closed");
        }
        line = new Line(file, line.number, line.text + " " + texts.get(next++));
      }
      if (line.text.length() > MAX_LENGTH) {
        throw line.error("the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      lines.add(line);
    }
    return lines;
  }

  private boolean endsInQuotes() {
    return text.chars().filter(c -> c == '"').count() % 2 == 1
        && !isComment()
        && OPEN_QUOTE.matcher(text).find();
  }

  boolean isEmpty() {
    return EMPTY.matcher(text).matches();
  }

  boolean isComment() {
    return COMMENT.matcher(text).lookingAt();
  }

  /** The text after the mark of a comment, or all of it. */
  String uncommented() {
    return isComment() ? COMMENT.matcher(text).replaceFirst("") : text;
  }

  /** The text before a comment at the end of the line. */
  String withoutRemark() {
    return REMARK.matcher(text).replaceFirst("");
  }

  String place() {
    return file + ":" + number;
  }

  String quoted() {
    return "'" + Names.shorten(text.strip()) + "'";
  }

  BadInputException error(String cause) {
    return new BadInputException(place() + ": " + cause);
  }
}
