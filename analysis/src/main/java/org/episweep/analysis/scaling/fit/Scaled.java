package org.episweep.analysis.scaling.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Observations;

/** Binned curves as a regression takes them: less an offset, and in a unit of their own. */
record Scaled(List<Curve> curves, double offset, double unit, Observations data) {
  /** The unit of logarithms is 1, and that of other values their mean magnitude. */
  static Scaled of(List<Binning> bins, boolean logarithmic) {
    List<Curve> curves = bins.stream().map(Binning::curve).toList();
    double[] values =
        curves.stream().flatMap(curve -> curve.y().stream()).mapToDouble(Measured::value).toArray();
    double offset = Arrays.stream(values).sum() / values.length;
    double magnitude = Arrays.stream(values).map(Math::abs).sum() / values.length;
    double unit = logarithmic || magnitude == 0 ? 1 : magnitude;
    List<Observations.Group> groups = new ArrayList<>();
    for (Binning binning : bins) {
      Curve curve = binning.curve();
      List<Measured> z = curve.y().stream().map(y -> y.plus(-offset).times(1 / unit)).toList();
      groups.add(new Observations.Group(curve.x(), z, binning.pooled()));
    }
    return new Scaled(curves, offset, unit, new Observations(groups));
  }

  double restore(double z) {
    return offset + unit * z;
  }

  Measured restore(Measured z) {
    return z.through(restore(z.value()), unit);
  }
}
