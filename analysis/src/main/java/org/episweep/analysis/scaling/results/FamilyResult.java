package org.episweep.analysis.scaling.results;

import java.util.List;
import org.episweep.analysis.table.TableRow;

/** The analysis of one family: its rows of {@link ScalingAnalysis#tables}, and their gist. */
public record FamilyResult(List<TableRow> rows, FamilySummary summary) {}
