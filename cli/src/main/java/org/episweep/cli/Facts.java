package org.episweep.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints named figures in two columns. */
record Facts(PrintWriter out) {
  private static final List<String> UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB");

  void line(String name, Object value) {
    out.printf("%-18s%s%n", name + ":", value);
  }

  static String hours(double seconds) {
    return rounded(seconds / 3600);
  }

  static String bytes(double bytes) {
    int unit = 0;
    for (; bytes >= 1000 && unit < UNITS.size() - 1; unit++) {
      bytes /= 1000;
    }
    return rounded(bytes) + " " + UNITS.get(unit);
  }

  static String rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
