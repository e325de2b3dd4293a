package org.episweep.analysis.table.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.episweep.driver.text.Names;

/** A column as the user gave it: a number from 1, a name, or a name with {L} for each size. */
public record ColumnName(String option, String text) {
  public static final String SIZE_SLOT = "{L}";

  public boolean isNumber() {
    return text.matches("[-+]?\\d{1,9}");
  }

  /** Whether it may stand for the number of the row, as the time of a series saved without one. */
  public boolean countsRows() {
    return text.equals("row");
  }

  public boolean hasSizeSlot() {
    return text.contains(SIZE_SLOT);
  }

  /**
   * The columns of this name. A match in letter case wins, since p and P often stand side by side;
   * failing any, the end of a nested name will do, as x for parameters.x.
   */
  public List<Integer> findIn(List<String> names) {
    return Stream.<Predicate<String>>of(
            text::equals,
            this::isLike,
            name -> name.endsWith("." + text),
            name -> isLike(name.substring(name.lastIndexOf('.') + 1)))
        .map(
            test ->
                IntStream.range(0, names.size())
                    .filter(i -> test.test(names.get(i)))
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean isLike(String name) {
    return Names.find(text, List.of(name)).isPresent();
  }

  /** The columns that fit this name with a number in its slot, and those numbers. */
  public Map<Integer, Double> sizesIn(List<String> names) {
    int slot = text.indexOf(SIZE_SLOT);
    Map<Integer, Double> sizes = new TreeMap<>();
    for (String flags : slot < 0 ? List.<String>of() : List.of("", "(?iu)", "(?:\\D*\\.)?")) {
      Pattern pattern =
          Pattern.compile(
              flags
                  + Pattern.quote(text.substring(0, slot))
                  + "(\\d{1,15}(?:[.,]\\d{1,15})?)"
                  + Pattern.quote(text.substring(slot + SIZE_SLOT.length())));
      for (int i = 0; i < names.size(); i++) {
        Matcher name = pattern.matcher(names.get(i));
        if (name.matches()) {
          sizes.put(i, Numerals.parse(name.group(1)));
        }
      }
      if (!sizes.isEmpty()) {
        break;
      }
    }
    return sizes;
  }

  public boolean isIn(List<String> names) {
    return !findIn(names).isEmpty() || !sizesIn(names).isEmpty();
  }
}
