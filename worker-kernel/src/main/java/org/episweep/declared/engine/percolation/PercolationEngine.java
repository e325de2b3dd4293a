package org.episweep.declared.engine.percolation;

import java.util.List;
import java.util.Optional;
import org.episweep.declared.engine.Engine;
import org.episweep.declared.engine.Setting;
import org.episweep.kernel.lattice.Ensemble;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.protocol.Protocol;

/**
 * Grows the final outbreaks of many points in one pass; {@link NaturalHistory} says of which rules.
 */
public final class PercolationEngine implements Engine {
  /** It tries every bond of a site, where the event engine tries only those that transmit. */
  private static final double MOST_MEAN_DEGREE = 64;

  @Override
  public String name() {
    return "percolation";
  }

  @Override
  public Optional<String> obstacle(Setting setting) {
    if (setting.protocol() != Protocol.OUTBREAK) {
      return Optional.of("any protocol but outbreak");
    }
    if (setting.point().has("sweeps")) {
      return Optional.of("a limit on the sweeps");
    }
    if (setting.dynamics().wellMixed()) {
      return Optional.of("lattice: complete");
    }
    NaturalHistory history = NaturalHistory.of(setting.dynamics());
    return history
        .obstacle()
        .or(
            () ->
                Optional.of("a rate with a factor that may be negative")
                    .filter(any -> !isSound(history, setting)));
  }

  private static boolean isSound(NaturalHistory history, Setting setting) {
    return history.routes().stream()
            .allMatch(route -> Factored.of(route.rate(), setting).isSound(setting, 1))
        && history.progress().stream()
            .allMatch(rule -> Factored.of(rule.rate(), setting).isSound(setting, 0));
  }

  @Override
  public boolean isWorthChoosing(Setting setting) {
    return setting.ensemble().meanDegree() <= MOST_MEAN_DEGREE;
  }

  @Override
  public int lanes(Setting setting) {
    return 256;
  }

  @Override
  public double nanoseconds(Setting setting, double sweeps, int points) {
    Ensemble ensemble = setting.ensemble();
    double infected = Math.pow(ensemble.sites(), ensemble.hasCoordinates() ? 0.85 : 0.6);
    double laid = setting.dynamics().start().isEmpty() ? 0 : 10.0 * ensemble.sites();
    return (10 + 4 * ensemble.meanDegree()) * infected + laid + 100 * points;
  }

  @Override
  public Footprint footprint(Setting setting, int points) {
    long tables =
        setting.ensemble().hasCoordinates() ? (1L << 15) * setting.dynamics().rules().size() : 0;
    return new Footprint(
        (long) ((36 + setting.ensemble().meanDegree()) * setting.ensemble().sites())
            + points * tables,
        0);
  }

  @Override
  public Kernel kernel(List<Setting> points, LatticeSampler sampler) {
    return new PercolationKernel(points, sampler);
  }
}
