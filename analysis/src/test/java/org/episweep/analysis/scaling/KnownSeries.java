package org.episweep.analysis.scaling;

import java.util.List;
import java.util.Map;
import org.episweep.analysis.estimate.TableSample;

/** A simulated table of time series, with its true values. */
interface KnownSeries {
  /** The name under which a study tallies it. */
  String group();

  Map<String, Double> truth();

  List<TableSample> samples();
}
