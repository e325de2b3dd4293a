package org.episweep.analysis.table.read;

import org.episweep.driver.BadInputException;

/**
 * Where a row stands.
 *
 * @param line counted from 1; 0 in a file without lines
 * @param record counted from 1; 0 in a file whose rows are lines
 */
public record Origin(String file, int line, int record) {
  static Origin of(String file) {
    return new Origin(file, 0, 0);
  }

  String unit() {
    return record > 0 ? "record" : "line";
  }

  int number() {
    return record > 0 ? record : line;
  }

  /** Such as "line 12". */
  public String inFile() {
    return unit() + " " + number();
  }

  /** Such as "a.csv:12". */
  public String place() {
    return file + (line > 0 ? ":" + line : "") + (record > 0 ? ", record " + record : "");
  }

  public BadInputException error(String cause) {
    return new BadInputException(place() + ": " + cause);
  }
}
