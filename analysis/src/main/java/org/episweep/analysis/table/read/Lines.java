package org.episweep.analysis.table.read;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.episweep.driver.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** The lines of a text, decoded anew for each pass. */
record Lines(String file, Supplier<Reader> text) {
  static final int MAX_LENGTH = 100_000;
  private static final int MOST_BREAKS_IN_CELLS = 20;

  /** Gives the lines in turn, for as long as the visitor returns true. */
  void visit(Predicate<Line> visitor) {
    try (Reader in = text.get()) {
      Pass pass = new Pass(file, in);
      Line line = pass.nextWithItsQuotes();
      while (line != null && visitor.test(line)) {
        line = pass.nextWithItsQuotes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Unlike a BufferedReader, it gives up on an endless line before that fills the memory. */
  private static final class Pass {
    private final String file;
    private final Reader in;
    private final char[] buffer = new char[1 << 13];
    private int at;
    private int end;
    private int number;

    Pass(String file, Reader in) {
      this.file = file;
      this.in = in;
    }

    @Nullable Line nextWithItsQuotes() throws IOException {
      String first = next();
      if (first == null) {
        return null;
      }
      Line line = new Line(new Origin(file, number, 0), first);
      while (line.endsInQuotes()) {
        String more = number - line.number() + 1 < MOST_BREAKS_IN_CELLS ? next() : null;
        if (more == null) {
          throw line.origin().error("a quote is opened and never closed");
        }
        line = new Line(line.origin(), line.text() + " " + more);
      }
      return line;
    }

    private @Nullable String next() throws IOException {
      String line = null;
      boolean ended = false;
      while (!ended && hasMore()) {
        int start = at;
        while (at < end && buffer[at] != '\n') {
          at++;
        }
        String part = new String(buffer, start, at - start);
        line = line == null ? part : line + part;
        requireSound(line);
        ended = at < end;
        at += ended ? 1 : 0;
      }
      if (line != null && ++number > InputTable.MAX_ROWS) {
        throw Origin.of(file).error("more lines than the limit of " + InputTable.MAX_ROWS);
      }
      return line;
    }

    private boolean hasMore() throws IOException {
      if (at == end) {
        at = 0;
        end = Math.max(0, in.read(buffer));
      }
      return at < end;
    }

    private void requireSound(String line) {
      if (line.indexOf('\0') >= 0) {
        throw TextFiles.notText(file);
      }
      if (line.length() > MAX_LENGTH) {
        throw new Origin(file, number + 1, 0)
            .error("the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
    }
  }
}
