package org.episweep.analysis.estimate;

import org.episweep.kernel.model.Column;
import org.episweep.kernel.model.Observable;

/** What the kinds of observable have in common. */
public final class Observables {
  private Observables() {}

  /** Whether it has a row in the series table for each time. */
  public static boolean isReportedSeries(Observable observable) {
    return (observable instanceof Observable.Mean mean && isSeries(mean.column()))
        || (observable instanceof Observable.Weighted weighted && isSeries(weighted.column()));
  }

  private static boolean isSeries(Column column) {
    return column.kind() == Column.Kind.SERIES;
  }
}
