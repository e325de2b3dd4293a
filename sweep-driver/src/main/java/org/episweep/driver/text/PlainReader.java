package org.episweep.driver.text;

import java.io.IOException;
import java.io.Reader;

/** Ends lines with \n, and undoes what word processors make of spaces and minus signs. */
final class PlainReader extends Reader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private int next;
  private int end;

  /** Each of these ends a line, unless a line feed follows them. */
  private int returns;

  PlainReader(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] out, int offset, int length) throws IOException {
    int at = offset;
    while (at < offset + length) {
      int c = peek();
      if (c >= ' ' && c <= '~' && returns == 0) {
        out[at++] = buffer[next++];
      } else if (c == '\r') {
        returns++;
        next++;
      } else if (returns > 0 && c != '\n') {
        returns--;
        out[at++] = '\n';
      } else if (c < 0) {
        return at > offset ? at - offset : -1;
      } else {
        returns = 0;
        next++;
        if (c != BYTE_ORDER_MARK && c != ZERO_WIDTH_SPACE) {
          out[at++] = plain((char) c);
        }
      }
    }
    return length;
  }

  private int peek() throws IOException {
    if (next == end) {
      next = 0;
      end = Math.max(0, in.read(buffer));
    }
    return next < end ? buffer[next] : -1;
  }

  private static char plain(char c) {
    return switch (c) {
      // No-break and thin spaces, a page break, and the end mark of DOS files.
      case 0xA0, 0x2009, 0x202F, '\f', 0x1A -> ' ';
      case '−' -> '-';
      default -> c;
    };
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
