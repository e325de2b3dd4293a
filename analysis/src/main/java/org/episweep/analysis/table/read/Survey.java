package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A first pass over a text: it enforces the limits, and keeps enough lines to tell the layout. */
final class Survey {
  private static final int MOST_LINES = 2_000;
  private static final long MOST_CHARACTERS = 4_000_000;
  private static final int VALUES_KEPT = 3;

  private final Map<String, Set<String>> settings = new LinkedHashMap<>();
  private List<Line> kept = new ArrayList<>();
  private long characters;
  private int stride = 1;
  private int seen;

  Survey(Lines lines) {
    lines.visit(
        line -> {
          if (line.isComment()) {
            Settings.of(line).forEach(this::set);
          } else if (!line.isEmpty() && seen++ % stride == 0) {
            keep(line);
          }
          return true;
        });
  }

  private void set(String name, String value) {
    if (settings.size() < Settings.MOST || settings.containsKey(name)) {
      Set<String> values = settings.computeIfAbsent(name, n -> new LinkedHashSet<>());
      if (values.size() < VALUES_KEPT) {
        values.add(value);
      }
    }
  }

  private void keep(Line line) {
    kept.add(line);
    characters += line.text().length();
    if (kept.size() > MOST_LINES || characters > MOST_CHARACTERS) {
      List<Line> all = kept;
      kept = new ArrayList<>();
      IntStream.range(0, (all.size() + 1) / 2).forEach(i -> kept.add(all.get(2 * i)));
      characters /= 2;
      stride *= 2;
    }
  }

  /** Lines that are neither empty nor comments, evenly through the file; in a short one, all. */
  List<Line> content() {
    return kept;
  }

  Map<String, Set<String>> settings() {
    return settings;
  }
}
