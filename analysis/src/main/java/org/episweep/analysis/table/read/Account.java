package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says what became of the lines of one file, in a few words however many they are. */
public final class Account {
  private static final int MOST_SPANS = 8;

  private final Map<String, Spans> kinds = new LinkedHashMap<>();

  /** The lines of one kind must come in order. One that comes twice counts once. */
  public void add(String kind, Origin origin) {
    kinds.computeIfAbsent(kind, k -> new Spans(origin.unit())).add(origin.number());
  }

  /** For each kind a phrase, such as "lines 1-3, 9: comment". */
  public Map<String, String> phrases() {
    Map<String, String> phrases = new LinkedHashMap<>();
    kinds.forEach((kind, spans) -> phrases.put(kind, spans.text() + ": " + kind));
    return phrases;
  }

  public int count(String kind) {
    Spans spans = kinds.get(kind);
    return spans == null ? 0 : spans.count;
  }

  private static final class Spans {
    private final String unit;
    private final List<int[]> first = new ArrayList<>();
    private int spans;
    private int count;
    private int last = -1;

    Spans(String unit) {
      this.unit = unit;
    }

    void add(int number) {
      if (number == last) {
        return;
      }
      if (number != last + 1 && ++spans <= MOST_SPANS) {
        first.add(new int[] {number, number});
      } else if (spans <= MOST_SPANS) {
        first.get(spans - 1)[1] = number;
      }
      last = number;
      count++;
    }

    String text() {
      return unit
          + (count > 1 ? "s " : " ")
          + first.stream()
              .map(span -> span[0] + (span[1] > span[0] ? "-" + span[1] : ""))
              .collect(Collectors.joining(", "))
          + (spans > MOST_SPANS ? ", ... (" + count + " in all)" : "");
    }
  }
}
