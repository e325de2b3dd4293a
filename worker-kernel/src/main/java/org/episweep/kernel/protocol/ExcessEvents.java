package org.episweep.kernel.protocol;

import java.util.List;
import org.episweep.kernel.model.Column;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Observable;
import org.episweep.kernel.model.Point;

/**
 * A control variate for decay and spreading: how many more of a run's events were of the first kind
 * than their chance leads one to expect. Runs that are lucky in this way grow faster.
 *
 * @param column a series, which the model must declare
 * @param kinds gives the chances of the kinds that a population tallies
 */
public record ExcessEvents(Column column, Reweighting kinds) {
  /** A kernel that adds the column to those of the point's protocol. */
  public Kernel kernel(Point point, Reweighting.Tallied population) {
    double[] chances = kinds.chances().apply(point);
    double[] events = new double[chances.length];
    return new SeriesKernel(
        List.of(point),
        population,
        new SeriesKernel.Gauge(
            column,
            () -> {
              population.tally(events);
              double all = 0;
              for (double count : events) {
                all += count;
              }
              return events[0] - chances[0] * all;
            }));
  }

  public Observable observable() {
    return new Observable.ControlVariate(column);
  }
}
