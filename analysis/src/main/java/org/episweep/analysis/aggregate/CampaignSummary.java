package org.episweep.analysis.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.episweep.analysis.scaling.results.FamilySummary;
import org.episweep.analysis.table.TableRow;

/**
 * What an analysis has to tell beside its tables.
 *
 * @param averages the first rows of that table, for a campaign small enough to print
 * @param warnings the first of the points' warnings; the warnings table has them all
 * @param joint the first estimates that need several families, as rows of the critical table
 */
public record CampaignSummary(
    List<FamilySummary> families,
    List<TableRow> averages,
    List<TableRow> warnings,
    long warningCount,
    List<TableRow> joint) {
  static final int ROWS_KEPT = 100;

  private static final Pattern NUMBERS = Pattern.compile("\\d[-\\d.eE, ]*");

  /** The findings of families on their own. */
  public CampaignSummary(
      List<FamilySummary> families,
      List<TableRow> averages,
      List<TableRow> warnings,
      long warningCount) {
    this(families, averages, warnings, warningCount, List.of());
  }

  /** What warnings have in common that differ only in their numbers. */
  public static String kindOf(String warning) {
    return NUMBERS.matcher(warning).replaceAll("#");
  }

  CampaignSummary withLines(List<TableRow> lines) {
    List<TableRow> estimates =
        lines.stream().filter(row -> row.table().equals("critical")).limit(ROWS_KEPT).toList();
    return new CampaignSummary(families, averages, warnings, warningCount, estimates);
  }

  static CampaignSummary join(List<CampaignSummary> parts) {
    List<FamilySummary> families = new ArrayList<>();
    parts.forEach(part -> families.addAll(part.families));
    return new CampaignSummary(
        families,
        parts.stream().flatMap(part -> part.averages.stream()).limit(ROWS_KEPT).toList(),
        parts.stream().flatMap(part -> part.warnings.stream()).limit(ROWS_KEPT).toList(),
        parts.stream().mapToLong(CampaignSummary::warningCount).sum());
  }
}
