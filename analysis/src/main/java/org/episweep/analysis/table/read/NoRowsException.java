package org.episweep.analysis.table.read;

/** A text has no numbers at all, as when the job that writes it has not got past the header. */
public final class NoRowsException extends Exception {
  private static final long serialVersionUID = 1L;

  NoRowsException(String message) {
    super(message);
  }
}
