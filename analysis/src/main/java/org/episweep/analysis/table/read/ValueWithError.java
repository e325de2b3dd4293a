package org.episweep.analysis.table.read;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell such as 0.4312(20), 4.312(20)e-1 or 0.4312 +/- 0.002. A part that is missing is NaN. */
public record ValueWithError(double value, double error) {
  private static final String SIGN = "\\+/-|\\+-|±|\\\\pm";
  private static final String POWER = "(?:[eEdD]([-+]?\\d{1,3}))";
  private static final Pattern LONE_SIGN = Pattern.compile(SIGN);
  private static final Pattern LONE_ERROR =
      Pattern.compile("\\(\\d[\\d.,]*\\)|(?:" + SIGN + ")\\d\\S*");
  private static final Pattern SIGNED = Pattern.compile("(\\S+?) *(?:" + SIGN + ") *(\\S+)");
  private static final Pattern FACTORED = Pattern.compile("\\((.+)\\)" + POWER + "?");
  private static final Pattern CONCISE =
      Pattern.compile("([-+]?\\d*(?:[.,](\\d*))?)" + POWER + "? ?\\(([^()]+)\\)" + POWER + "?");

  /** Null if the cell has none of these forms. */
  public static @Nullable ValueWithError parse(String cell) {
    if (cell.length() > Numerals.LONGEST || !hasMark(cell)) {
      return null;
    }
    Matcher concise = CONCISE.matcher(cell);
    if (concise.matches() && Numerals.isNumber(concise.group(1))) {
      return concise(concise);
    }
    Matcher factored = FACTORED.matcher(cell);
    return factored.matches()
        ? signed(factored.group(1), power(factored.group(2)))
        : signed(cell, 0);
  }

  /**
   * How many cells after this column belong to its error, where spaces have split it off: 2 for
   * "0.43 +/- 0.02", 1 for "0.43 (2)" or "0.43 ±0.02", and else 0.
   */
  public static int cellsOfError(Row row, int column) {
    String next = row.cell(column + 1);
    return isSign(next) ? 2 : LONE_ERROR.matcher(next).matches() ? 1 : 0;
  }

  /** Whether the cell is +/- or the like and nothing else. */
  public static boolean isSign(String cell) {
    return LONE_SIGN.matcher(cell).matches();
  }

  /** Spares most cells the patterns. */
  private static boolean hasMark(String cell) {
    return cell.indexOf('(') >= 0
        || cell.indexOf('+') >= 0
        || cell.indexOf('±') >= 0
        || cell.indexOf('\\') >= 0;
  }

  /** Bare digits count in the last places of the value; anything else is the error as it stands. */
  private static @Nullable ValueWithError concise(Matcher parts) {
    String error = parts.group(4).strip();
    if (!isPart(error)) {
      return null;
    }
    int inner = power(parts.group(3));
    int outer = power(parts.group(5));
    int places = parts.group(2) == null ? 0 : parts.group(2).length();
    boolean digits = error.chars().allMatch(Character::isDigit);
    return new ValueWithError(
        scaled(parts.group(1), inner + outer),
        scaled(error, digits ? inner + outer - places : outer));
  }

  private static @Nullable ValueWithError signed(String text, int power) {
    Matcher parts = SIGNED.matcher(text);
    return parts.matches() && isPart(parts.group(1)) && isPart(parts.group(2))
        ? new ValueWithError(scaled(parts.group(1), power), scaled(parts.group(2), power))
        : null;
  }

  private static boolean isPart(String text) {
    return Numerals.isNumber(text) || Numerals.isGap(text);
  }

  private static int power(@Nullable String exponent) {
    return exponent == null ? 0 : Integer.parseInt(exponent);
  }

  /** Shifts the decimal point, so that 4.312e-1 and 0.4312 are the same double. */
  private static double scaled(String part, int power) {
    double number = Numerals.isNumber(part) ? Numerals.parse(part) : Double.NaN;
    if (Double.isFinite(number) && power != 0) {
      number = BigDecimal.valueOf(number).scaleByPowerOfTen(power).doubleValue();
    }
    return Double.isFinite(number) ? number : Double.NaN;
  }
}
