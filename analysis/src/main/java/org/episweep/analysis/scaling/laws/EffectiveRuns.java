package org.episweep.analysis.scaling.laws;

import java.util.Collection;
import java.util.List;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.Resampled;

/**
 * How many runs the values at one time rest on: n for a relative error of 1/√n. The noisiest series
 * speaks for all, since a mean over a few survivors can have a small error by chance.
 */
record EffectiveRuns(Collection<String> series) {
  /** With fewer, which points have a logarithm at all is a matter of luck, and favours the high. */
  static final double FEWEST = 25;

  /** What none of n runs has done may still happen in this many of them. */
  private static final double UNSEEN = 3;

  /** Infinite if no series has an error. */
  double at(PointEstimates point, int index) {
    double fewest = Double.POSITIVE_INFINITY;
    for (String name : series) {
      List<Resampled> values = point.series().getOrDefault(name, List.of());
      if (index < values.size()) {
        double runs = Math.pow(values.get(index).value() / values.get(index).error(), 2);
        fewest = runs < fewest ? runs : fewest;
      }
    }
    return fewest;
  }

  /** The noise of a logarithm that so many runs may fail to show, as when none of them dies. */
  static Measured unseenNoise(double runs) {
    return Measured.independent(0, UNSEEN / runs);
  }
}
