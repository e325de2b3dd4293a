package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A line that names the columns, commented out or not, with a name or "" for each column. */
record Header(Line line, List<String> names) {

  /** The same names, given to these columns of so many. */
  Header spread(List<Integer> columns, int width) {
    List<String> spread = new ArrayList<>(Collections.nCopies(width, ""));
    for (int i = 0; i < columns.size() && columns.get(i) < width; i++) {
      spread.set(columns.get(i), names.get(i));
    }
    return new Header(line, spread);
  }
}
