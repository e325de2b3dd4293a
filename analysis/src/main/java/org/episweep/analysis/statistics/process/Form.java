package org.episweep.analysis.statistics.process;

import java.util.List;

/** What a regression assumes of one set of data, as a function of a few parameters. */
public interface Form {
  Observations data();

  /** First those that it shares with the other forms of its regression, and then its own. */
  List<Unknown> unknowns();

  Terms terms(double[] parameters);
}
