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
        && startsLikeNumber(cell)
        && (isPlain(cell) || NUMBER.matcher(cell).matches());
  }

  static boolean startsLikeNumber(String cell) {
    return !cell.isEmpty() && "0123456789-+.,".indexOf(cell.charAt(0)) >= 0;
  }

  /** Nearly all cells are like -12.5, and patterns would take most of the time of a long table. */
  private static boolean isPlain(String cell) {
    int start = cell.charAt(0) == '-' ? 1 : 0;
    int marks = 0;
    for (int i = start; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean mark = (c == '.' || c == ',') && i < cell.length() - 1 && marks++ == 0;
      if (!mark && (c < '0' || c > '9')) {
        return false;
      }
    }
    return cell.length() > start;
  }

  /** Whether the cell says that there is no number. */
  public static boolean isGap(String cell) {
    return !cell.isEmpty()
        && GAP_STARTS.indexOf(cell.charAt(0)) >= 0
        && GAP.matcher(cell).matches();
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
