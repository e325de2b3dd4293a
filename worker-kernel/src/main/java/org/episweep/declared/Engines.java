package org.episweep.declared;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.episweep.declared.engine.Engine;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.engine.events.EventEngine;
import org.episweep.declared.engine.lanes.LaneEngine;
import org.episweep.declared.engine.list.ListEngine;
import org.episweep.declared.engine.percolation.PercolationEngine;
import org.episweep.declared.engine.steps.StepEngine;
import org.episweep.kernel.model.Parameter;
import org.episweep.kernel.model.Point;

/** Chooses the engine of a point. The choice never depends on the rest of the grid. */
final class Engines {
  /** In the order in which they are tried; the last runs everything. */
  static final List<Engine> ALL =
      List.of(
          new PercolationEngine(),
          new LaneEngine(),
          new ListEngine(),
          new StepEngine(),
          new EventEngine());

  static final Parameter METHOD =
      Parameter.choice(
              "method",
              ALL.stream().map(Engine::name).toList(),
              "the engine; chosen for you if left out")
          .optional();

  private static final int MOST_REMEMBERED = 1 << 12;

  /** A plan asks several times about each point, and the answer takes laying out its rules. */
  private final Map<Point, Engine> chosen = new ConcurrentHashMap<>();

  /** As {@link #of}, for the points of one model. */
  Engine remembered(Setting setting) {
    if (chosen.size() > MOST_REMEMBERED) {
      chosen.clear();
    }
    return chosen.computeIfAbsent(setting.point(), point -> of(setting));
  }

  static Engine of(Setting setting) {
    boolean named = setting.point().has(METHOD.name());
    for (Engine engine : ALL) {
      if (named
          ? engine.name().equals(setting.point().choice(METHOD.name()))
          : engine.obstacle(setting).isEmpty() && engine.isWorthChoosing(setting)) {
        return engine;
      }
    }
    throw new IllegalStateException("no engine takes " + setting.point());
  }
}
