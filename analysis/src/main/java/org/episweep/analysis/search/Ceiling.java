package org.episweep.analysis.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.episweep.driver.BadInputException;
import org.episweep.driver.config.Config;
import org.episweep.kernel.model.Point;

/**
 * What keeps a search from larger sizes.
 *
 * @param memory throws a {@link BadInputException} for a config that does not fit
 * @param doubts the model's warnings about the points that have been analyzed
 */
record Ceiling(Consumer<Config> memory, Map<Point, String> doubts) {

  /** Why twice this size cannot be run, with the remedy. The controls are those that it has had. */
  Optional<String> above(Target target, long size, List<Double> controls) {
    if (!Target.admits(target.request(), 2 * size)) {
      return Optional.of("max_size allows no larger size; raise it");
    }
    List<String> warnings =
        target.points(size, controls).stream()
            .filter(doubts::containsKey)
            .map(p -> doubts.getOrDefault(p, ""))
            .toList();
    if (2 * warnings.size() > controls.size()) {
      return Optional.of(
          "at %s = %s, %s".formatted(target.size(), size, warnings.get(warnings.size() / 2)));
    }
    Map<Point, Long> work = new HashMap<>();
    target.points(2 * size, controls).forEach(point -> work.put(point, target.count(1, point)));
    if (work.isEmpty()) {
      return Optional.of("the model admits no %s of %s".formatted(target.size(), 2 * size));
    }
    Config request = target.request();
    try {
      memory.accept(
          new Config(request.source(), request.model(), request.seeds(), work, request.analysis()));
      return Optional.empty();
    } catch (BadInputException tooLarge) {
      return Optional.of(String.valueOf(tooLarge.getMessage()));
    }
  }
}
