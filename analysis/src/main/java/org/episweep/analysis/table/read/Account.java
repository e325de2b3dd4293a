package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says what became of lines, in a few words however many they are. */
final class Account {
  private static final int MOST_SPANS = 8;

  private final Map<String, List<Integer>> lines = new LinkedHashMap<>();

  /** The lines of one kind must come in order. */
  void add(String kind, Line line) {
    lines.computeIfAbsent(kind, k -> new ArrayList<>()).add(line.number());
  }

  /** One phrase for each kind, such as "lines 1-3, 9: comment". */
  List<String> phrases() {
    return lines.entrySet().stream().map(e -> spans(e.getValue()) + ": " + e.getKey()).toList();
  }

  private static String spans(List<Integer> numbers) {
    List<String> spans = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < numbers.size(); last++) {
      if (last + 1 == numbers.size() || numbers.get(last + 1) != numbers.get(last) + 1) {
        spans.add(numbers.get(first) + (last > first ? "-" + numbers.get(last) : ""));
        first = last + 1;
      }
    }
    return (numbers.size() > 1 ? "lines " : "line ")
        + spans.stream().limit(MOST_SPANS).collect(Collectors.joining(", "))
        + (spans.size() > MOST_SPANS ? ", ... (" + numbers.size() + " in all)" : "");
  }
}
