package org.episweep.analysis.table.read;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers as programs and spreadsheets write them. */
public final class Numerals {
  static final int LONGEST = 400;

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

  private static final String GAP_STARTS = "-+nNiI∞1#mM*?–—";

  private static final Map<String, Double> TRUTHS =
      Map.of(
          "true", 1.0, "false", 0.0, ".true.", 1.0, ".false.", 0.0, "t", 1.0, "f", 0.0, "yes", 1.0,
          "no", 0.0);

  private Numerals() {}

  public static boolean isNumber(String cell) {
    return cell.length() <= LONGEST
        && isAt(cell, 0, "0123456789-+.,")
        && (isPlain(cell) || NUMBER.matcher(cell).matches());
  }

  /** Nearly all cells are like -1.25e-3, and patterns would take most of a long table's time. */
  private static boolean isPlain(String cell) {
    int at = afterDigits(cell, cell.charAt(0) == '-' ? 1 : 0);
    if (isAt(cell, at, ".,")) {
      at = afterDigits(cell, at + 1);
    }
    if (isAt(cell, at, "eE")) {
      at = afterDigits(cell, at + (isAt(cell, at + 1, "-+") ? 2 : 1));
    }
    return at == cell.length();
  }

  /** -1 if there is no digit at the start. */
  private static int afterDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at > start ? at : -1;
  }

  private static boolean isAt(String cell, int at, String characters) {
    return at >= 0 && at < cell.length() && characters.indexOf(cell.charAt(at)) >= 0;
  }

  /** Whether the cell says that there is no number. */
  public static boolean isGap(String cell) {
    return isAt(cell, 0, GAP_STARTS) && GAP.matcher(cell).matches();
  }

  /** The value of a cell that {@link #isNumber}. */
  public static double parse(String cell) {
    String pointed = cell.replace(',', '.');
    return Double.parseDouble(
        isPlain(cell) ? pointed : EXPONENT.matcher(pointed).replaceFirst("e"));
  }

  /** Whether the cell is true or false in full. T and F could as well be the names of columns. */
  static boolean isTruth(String cell) {
    return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
  }

  /** 1 for true, T or yes, 0 for their opposites, and else NaN. */
  public static double truth(String cell) {
    return TRUTHS.getOrDefault(cell.toLowerCase(Locale.ROOT), Double.NaN);
  }
}
