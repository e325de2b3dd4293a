package org.episweep.driver.config;

import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * A NAME=VALUE argument for a column of unknown type, with a value, list or range as in configs.
 */
public record Condition(String name, Set<String> words, NavigableSet<Double> numbers) {

  /** The option's name is for messages. */
  public static Condition parse(String option, String argument) {
    Entry entry = Yaml.assignment(option, argument);
    if (Values.count(entry) > Config.MAX_POINTS) {
      throw entry.error("more values than the limit of " + Config.MAX_POINTS);
    }
    Numbers.refuseDecimalCommas(entry.items(), true);
    Set<String> words = new HashSet<>();
    NavigableSet<Double> numbers = new TreeSet<>();
    for (Entry item : entry.items()) {
      if (!item.isMap()) {
        words.add(item.text());
      }
      if (item.isMap() || Numbers.isNumber(item.text())) {
        Values.numbers(item, false).forEach(number -> numbers.add(Numbers.nearestDouble(number)));
      }
    }
    return new Condition(argument.split("=", 2)[0].strip(), words, numbers);
  }
}
