package org.episweep.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.aggregate.CampaignSummary;

/**
 * The warnings table in brief. Warnings that differ only in their numbers are of one kind.
 *
 * @param unlisted how many are of further kinds
 */
record WarningDigest(List<Kind> kinds, long unlisted) {
  private static final int MOST_KINDS = 30;
  private static final int MOST_EXAMPLES = 20;

  /** One warning and its place. */
  record Example(String text, Map<String, String> place) {}

  /** How many there are of a kind, and the first of them. */
  record Kind(long count, List<Example> examples) {}

  static WarningDigest of(TableScanner scanner) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    long[] unlisted = {0};
    scanner.scan(
        "warnings",
        place -> true,
        (place, row) -> {
          String text = PageValues.text(row.get("warning"));
          String pattern = CampaignSummary.kindOf(text);
          Kind kind = kinds.getOrDefault(pattern, new Kind(0, new ArrayList<>()));
          if (kind.count == 0 && kinds.size() == MOST_KINDS) {
            unlisted[0]++;
            return;
          }
          if (kind.count < MOST_EXAMPLES) {
            kind.examples.add(new Example(text, place));
          }
          kinds.put(pattern, new Kind(kind.count + 1, kind.examples));
        });
    return new WarningDigest(List.copyOf(kinds.values()), unlisted[0]);
  }
}
