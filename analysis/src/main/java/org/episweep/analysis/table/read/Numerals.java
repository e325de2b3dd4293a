package org.episweep.analysis.table.read;

import java.util.regex.Pattern;

/** Numbers as programs and spreadsheets write them. */
final class Numerals {
  private static final int LONGEST = 400;

  /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(\\d+(\\.\\d*|,\\d+)?|[.,]\\d+)([eEdDqQ][-+]?\\d+|(?<=\\.\\d{1,30})[-+]\\d{3})?");

  private static final Pattern EXPONENT = Pattern.compile("[dDqQ]|(?<=\\d)(?=[-+])");

  /** What C, Fortran, R, Mathematica and spreadsheets print in place of a number. */
  private static final Pattern GAP =
      Pattern.compile(
          "(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|∞|1\\.#\\w+)|#?n/?a|null|none|missing|indeterminate"
              + "|#(div/0|num|value)!|\\*+|-+|[?–—]");

  private Numerals() {}

  static boolean isNumber(String cell) {
    return cell.length() <= LONGEST && NUMBER.matcher(cell).matches();
  }

  /** Whether the cell says that there is no number. */
  static boolean isGap(String cell) {
    return GAP.matcher(cell).matches();
  }

  /** The value of a cell that {@link #isNumber}. */
  static double parse(String cell) {
    return Double.parseDouble(EXPONENT.matcher(cell.replace(',', '.')).replaceFirst("e"));
  }
}
