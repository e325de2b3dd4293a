package org.episweep.declared.engine.lanes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.episweep.declared.engine.PopulationEngine;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.rules.Dynamics;
import org.episweep.declared.rules.Expression.Term;
import org.episweep.declared.rules.Obstacles;
import org.episweep.declared.rules.Pattern;
import org.episweep.declared.rules.Scope;
import org.episweep.kernel.lattice.Adjacency;
import org.episweep.kernel.lattice.Ensemble;
import org.episweep.kernel.lattice.LatticeKind;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.protocol.Protocol;
import org.episweep.kernel.protocol.RestartingPopulation;

/**
 * Runs many points in one pass over all the sites, each in one bit of a word: multi-spin coding.
 */
public final class LaneEngine implements PopulationEngine {
  /** Each degree has a table of its own. */
  private static final int MOST_DEGREE = 64;

  // A step that counts neighbours reads them all, and has a mask for each count.
  private static final int MOST_COUNTED = 8;
  private static final int MOST_WATCHED = 3;
  private static final int MOST_TRANSITIONS = 96;

  /** Lanes make each step of a sweep, so there is a limit to their number. */
  private static final double MOST_STEPS_IN_SWEEP = 1e11;

  /** With fewer, starting each sweep costs more than its steps. */
  private static final double LEAST_STEPS_IN_SWEEP = 8;

  /**
   * On larger lattices so few sites are active near a transition that events win even on a scan. On
   * a ring the density falls too slowly for that.
   */
  private static final int MOST_SITES = 1 << 15;

  /**
   * Beyond it, reading neighbours costs several events, which the few points of a decay do not
   * repay.
   */
  private static final int MOST_SITES_IN_CACHE = 1 << 12;

  /** Past so many steps in the life of an active site, a scan has too few points to repay them. */
  private static final double MOST_STEPS_IN_LIFE = 256;

  @Override
  public String name() {
    return "lanes";
  }

  @Override
  public Optional<String> obstacle(Setting setting) {
    return obstacleInDefinition(setting.dynamics())
        .or(() -> obstacleAtPoint(setting))
        .or(() -> obstacleInRates(setting));
  }

  private static Optional<String> obstacleInDefinition(Dynamics dynamics) {
    Obstacles uses = new Obstacles();
    uses.note("particles", dynamics.particles());
    uses.note("updates: synchronous", dynamics.synchronous());
    uses.note("waits", dynamics.hasWaits());
    uses.note("drawn values", !dynamics.drawn().isEmpty());
    uses.note("extinct", dynamics.extinct().isPresent());
    uses.note("chains of four sites", longestRule(dynamics) > 3);
    uses.note("patterns of more than two sites in active or share()", longestPattern(dynamics) > 2);

    uses.note(
        "time() in an observable",
        dynamics.observables().values().stream().anyMatch(each -> each.reads(Term.Kind.TIME)));
    uses.note(
        "this many kinds of neighbour",
        dynamics.rules().stream().anyMatch(rule -> Transition.watched(rule).size() > MOST_WATCHED));
    dynamics.rules().stream()
        .flatMap(rule -> rule.rate().variables())
        .filter(
            variable ->
                dynamics.scope(variable) == Scope.LATTICE || dynamics.scope(variable) == Scope.BOND)
        .forEach(variable -> uses.note(variable + " in a rate", true));
    return uses.first();
  }

  private static Optional<String> obstacleAtPoint(Setting setting) {
    Dynamics dynamics = setting.dynamics();
    Ensemble ensemble = setting.ensemble();
    int degree = setting.ranges().maxDegree();
    int most =
        dynamics.rules().stream().anyMatch(rule -> rule.rate().reads(Term.Kind.NEAR))
            ? MOST_COUNTED
            : MOST_DEGREE;
    Obstacles uses = new Obstacles();
    uses.note("a run from one site", setting.protocol().seeded());
    uses.note("a degree above " + most, degree > most);
    uses.note(
        "more than " + Adjacency.MAX_EDGES + " bonds",
        (double) degree * ensemble.sites() > 2.0 * Adjacency.MAX_EDGES);
    uses.note(
        "chains where degrees differ or bonds have a direction",
        longestRule(dynamics) > 2 && (!setting.isRegular() || ensemble.isDirected()));
    uses.note(
        "active pairs with rules that act without one",
        dynamics.active().stream().anyMatch(each -> each.size() > 1)
            && setting.protocol() == Protocol.DECAY
            && setting.isAbsorbing()
            && setting.ranges().actsWhenExtinct());
    return uses.first();
  }

  private static Optional<String> obstacleInRates(Setting setting) {
    List<Transition> transitions = Transition.of(setting);
    if (transitions.size() > MOST_TRANSITIONS) {
      return Optional.of("this many kinds of neighbourhood");
    }
    double steps = new LaneRules(setting, transitions, 1).bound(MOST_DEGREE);
    if (Double.isNaN(steps)) {
      return Optional.of("a number that is no rate in some neighbourhood");
    }
    return Optional.of("rates this large")
        .filter(any -> steps * setting.ensemble().sites() > MOST_STEPS_IN_SWEEP);
  }

  private static int longestRule(Dynamics dynamics) {
    return dynamics.rules().stream().mapToInt(rule -> rule.before().size()).max().orElse(1);
  }

  private static int longestPattern(Dynamics dynamics) {
    return Stream.concat(dynamics.active().stream(), dynamics.shares().stream())
        .mapToInt(Pattern::size)
        .max()
        .orElse(1);
  }

  /** Whether anything reads more of a site's neighbours than the one that a step chooses. */
  static boolean needsNeighbours(Dynamics dynamics) {
    return longestRule(dynamics) > 2
        || longestPattern(dynamics) > 1
        || dynamics.rules().stream().anyMatch(rule -> rule.rate().reads(Term.Kind.NEAR));
  }

  /** Lanes give every site the steps of the fastest, which pays only if few are wasted. */
  @Override
  public boolean isWorthChoosing(Setting setting) {
    Ensemble ensemble = setting.ensemble();
    double steps = stepsInSweep(setting);
    boolean dense =
        ensemble.sites() <= MOST_SITES
            || (ensemble.hasCoordinates() && ensemble.dimension() == 1)
            || setting.isBackgroundBusy()
            || !setting.isAbsorbing();
    boolean quick =
        !needsNeighbours(setting.dynamics())
            || setting.protocol() == Protocol.STATIONARY
            || ensemble.sites() <= MOST_SITES_IN_CACHE;
    return dense
        && quick
        && steps * ensemble.sites() >= LEAST_STEPS_IN_SWEEP
        && steps
            <= setting
                .rates()
                .map(rates -> rates.usefulTriesOfAllSites(MOST_STEPS_IN_LIFE))
                .orElse(MOST_STEPS_IN_LIFE * setting.pace());
  }

  /** For each site. A Delaunay lattice seldom has a degree above 14. */
  private static double stepsInSweep(Setting setting) {
    return new LaneRules(setting, Transition.of(setting), 1)
        .bound(setting.ensemble().kind() == LatticeKind.DELAUNAY ? 14 : MOST_DEGREE);
  }

  @Override
  public int lanes(Setting setting) {
    return Packing.of(setting.dynamics().states().size()).width();
  }

  @Override
  public double nanoseconds(Setting setting, double sweeps, int points) {
    double step =
        2 + 0.3 * Transition.of(setting).size() + (needsNeighbours(setting.dynamics()) ? 2 : 0);
    return step * stepsInSweep(setting) * setting.ensemble().sites() * sweeps;
  }

  @Override
  public Footprint footprint(Setting setting, int points) {
    long sites = setting.ensemble().sites();
    long transitions = Transition.of(setting).size();
    int degree = setting.ranges().maxDegree();
    long masks = 32L * points * transitions * (transitions + 8) + 8192 * transitions;
    return new Footprint(
        (29 + 4L * degree) * sites + (masks + (1 << 16)) * (degree + 1), 8 * sites);
  }

  @Override
  public RestartingPopulation population(
      List<Setting> points, LatticeSampler sampler, long ticksInSweep) {
    return new RuleLanes(points, sampler, ticksInSweep);
  }
}
