package org.episweep.declared;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.episweep.declared.engine.Engine;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.rules.Dynamics;
import org.episweep.declared.rules.Pattern;
import org.episweep.kernel.model.InvalidPointException;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.protocol.Protocol;

/** Refuses what the definition, the lattice and the protocol of a point do not allow together. */
record PointCheck(Setting setting, Point point, Dynamics dynamics) {
  static void run(Setting setting, Engines engines) {
    PointCheck check = new PointCheck(setting, setting.point(), setting.dynamics());
    if (setting.rates().isEmpty()) {
      setting.ranges().check();
    }
    check.protocol();
    check.start();
    Engine engine = engines.remembered(setting);
    Optional<String> obstacle =
        setting.point().has(Engines.METHOD.name()) ? engine.obstacle(setting) : Optional.empty();
    if (obstacle.isPresent()) {
      throw new InvalidPointException(
          "method",
          "method: %s cannot take %s; leave method out".formatted(engine.name(), obstacle.get()));
    }
    engine.requireWithinLimits(setting);
  }

  /** For a point that is not absorbing. */
  static String whyNotAbsorbing(Setting setting) {
    return setting
        .source()
        .map(rule -> "'" + rule + "' makes an active site from none, so nothing is absorbing")
        .orElse("the model has nothing under active or extinct, so nothing is absorbing");
  }

  private void protocol() {
    Protocol protocol = setting.protocol();
    boolean ends = protocol == Protocol.OUTBREAK && !dynamics.hasCycle() && !dynamics.followsTime();
    if (!point.has("sweeps") && !ends) {
      throw new InvalidPointException(
          "sweeps",
          protocol == Protocol.OUTBREAK
              ? "sweeps is required: under these rules an outbreak may never end"
              : "sweeps is required: the length of a run");
    }
    if (protocol.seeded() && (!setting.isAbsorbing() || dynamics.active().isEmpty())) {
      throw new InvalidPointException(
          "protocol",
          "protocol: %s follows what one site starts, but %s. Use decay or stationary"
              .formatted(
                  point.choice("protocol"),
                  dynamics.active().isEmpty() ? "nothing is active" : whyNotAbsorbing(setting)));
    }
    if (protocol == Protocol.SPREADING && setting.ensemble().open()) {
      throw new InvalidPointException(
          "boundary", "spreading needs a periodic boundary, to tell when a run has felt the size");
    }
    if (point.choice("origin").equals("centre")
        && (protocol != Protocol.OUTBREAK || !setting.ensemble().hasCoordinates())) {
      throw new InvalidPointException(
          "origin", "origin belongs to outbreaks on a lattice with coordinates; leave it out here");
    }
  }

  private void start() {
    boolean seeded = setting.protocol().seeded();
    Pattern seed = dynamics.seed();
    if (dynamics.start().isEmpty()) {
      if (!seeded && !dynamics.particles() && seed.count(seed.first()) < seed.size()) {
        throw new InvalidPointException(
            "active",
            "a lattice that is all in one state has no %s; give the shares under start"
                .formatted(seed));
      }
      return;
    }
    if (point.real("initial_infected") != 1) {
      throw new InvalidPointException(
          "initial_infected", "initial_infected cannot be combined with start; leave one out");
    }
    List<Pattern> placed = dynamics.active().stream().filter(this::isPlaced).toList();
    if (seeded && !placed.isEmpty()) {
      throw new InvalidPointException(
          "protocol",
          ("protocol: %s cannot be combined with this start: a run begins with one active site, but"
                  + " start puts %s all over the lattice. Leave it out of start")
              .formatted(point.choice("protocol"), placed.get(0)));
    }
    boolean named =
        dynamics.active().stream()
            .flatMap(pattern -> pattern.states().stream())
            .anyMatch(state -> dynamics.start().containsKey(dynamics.states().get(state)));
    if (!seeded && !named && setting.isAbsorbing() && dynamics.extinct().isEmpty()) {
      throw new InvalidPointException(
          "start",
          "start places nothing active, so every run would be extinct at once; give %s a share"
              .formatted(dynamics.states().get(seed.first())));
    }
  }

  private boolean isPlaced(Pattern pattern) {
    return IntStream.range(0, dynamics.states().size())
        .filter(state -> pattern.count(state) > 0 && (state > 0 || dynamics.particles()))
        .allMatch(state -> setting.ranges().startOf(state) > 0);
  }
}
