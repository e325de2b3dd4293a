package org.episweep.analysis.table.read;

import java.util.regex.Pattern;
import org.episweep.driver.text.Names;

/** One line of a file, or several where a quoted cell holds line breaks. */
record Line(Origin origin, String text) {
  /** A spreadsheet's #N/A or #DIV/0! starts no comment. */
  private static final String HASH = "#(?!N/A|[A-Z/0]{3,5}!)";

  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(" + HASH + "|[%!@]|//)[#%!/\\s]*");
  private static final Pattern REMARK = Pattern.compile("\\s(" + HASH + "|!|//)[^\"]*+$");
  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\\t]) ?\"");

  /** The title of a block needs no comment mark, and gnuplot's is in quotes. */
  private static final Pattern LONE_SETTING =
      Pattern.compile("\\s*+\"?\\p{L}\\w*+ *= *[-+]?\\d++([.,]\\d++)?[\\s,;\"]*+");

  int number() {
    return origin.line();
  }

  boolean endsInQuotes() {
    boolean open = false;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      open = !open;
    }
    return open && !isComment() && OPEN_QUOTE.matcher(text).find();
  }

  boolean isEmpty() {
    return !startsWithWord() && EMPTY.matcher(text).matches();
  }

  boolean isComment() {
    return startsWithWord()
        ? text.indexOf('=') > 0 && LONE_SETTING.matcher(text).matches()
        : COMMENT.matcher(text).lookingAt();
  }

  /**
   * Whether a letter or digit comes first, but for spaces and quotes. It spares rows the patterns.
   */
  private boolean startsWithWord() {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '"')) {
      at++;
    }
    return at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }

  /** The text after the mark of a comment, or all of it. */
  String uncommented() {
    return COMMENT.matcher(text).lookingAt() ? COMMENT.matcher(text).replaceFirst("") : text;
  }

  /** The text before a comment at the end of the line. */
  String withoutRemark() {
    boolean marked = text.indexOf('#') >= 0 || text.indexOf('!') >= 0 || text.contains("//");
    return marked ? REMARK.matcher(text).replaceFirst("") : text;
  }

  String quoted() {
    return "'" + Names.shorten(text.strip()) + "'";
  }
}
