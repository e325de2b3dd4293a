package org.episweep.declared.engine.percolation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.episweep.declared.engine.Setting;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Realization;
import org.episweep.kernel.model.Row;
import org.episweep.kernel.model.Snapshot;
import org.episweep.kernel.protocol.ProtocolColumns;
import org.jspecify.annotations.Nullable;

/** Fills the rows of outbreaks. Only a sample of the realizations is followed in time. */
final class PercolationKernel implements Kernel {
  // Following a scan in time costs about 100 passes. A prime spreads the later runs over the
  // blocks.
  private static final int ALL_TIMED = 16;
  private static final int TIMED_EVERY = 1021;

  private final QuenchedLattice host;
  private final List<Disease> diseases;

  private final NestedOutbreaks nested;
  private final int[] sizes;
  private final double[] list = new double[1];
  private @Nullable InfectionTimes timed;
  private @Nullable DoubleConsumer viewer;
  private @Nullable Realization unseen;
  private double now;

  PercolationKernel(List<Setting> points, LatticeSampler sampler) {
    NaturalHistory history = NaturalHistory.of(points.get(0).dynamics());
    host = new QuenchedLattice(history, points.get(0), sampler);
    diseases = points.stream().map(point -> new Disease(history, point, host.factors)).toList();
    nested = new NestedOutbreaks(host, NestedPoints.of(diseases));
    sizes = new int[points.size()];
  }

  @Override
  public void run(Realization realization, Row[] rows) {
    host.draw(realization);
    nested.grow(realization, sizes);
    for (int point = 0; point < rows.length; point++) {
      ProtocolColumns.setOutbreak(rows[point], sizes[point], false, list);
    }
    unseen = realization;
    boolean wanted = realization.number() < ALL_TIMED || realization.number() % TIMED_EVERY == 0;
    for (int point = 0; point < rows.length && wanted; point++) {
      rows[point].set(
          ProtocolColumns.DURATION, follow(diseases.get(point), realization).duration());
    }
    if (!wanted && viewer != null) {
      follow(diseases.get(0), realization);
    }
  }

  private InfectionTimes follow(Disease disease, Realization realization) {
    timed = timed == null ? new InfectionTimes(host) : timed;
    unseen = null;
    timed.run(disease, realization, this::show);
    show(timed.duration());
    return timed;
  }

  private void show(double time) {
    now = time;
    if (viewer != null) {
      viewer.accept(time);
    }
  }

  @Override
  public void watch(DoubleConsumer viewer) {
    this.viewer = viewer;
  }

  @Override
  public Optional<Snapshot> snapshot() {
    Disease disease = diseases.get(0);
    return Optional.ofNullable(unseen == null ? timed : follow(disease, unseen))
        .map(
            outbreak ->
                disease
                    .history
                    .dynamics()
                    .paint(
                        host.lattice().picture(host.origin),
                        site -> outbreak.stateAt(disease, site, now)));
  }
}
