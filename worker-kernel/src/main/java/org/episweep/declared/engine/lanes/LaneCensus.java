package org.episweep.declared.engine.lanes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.measure.Census;
import org.episweep.declared.measure.Measures;
import org.episweep.declared.rules.Dynamics;
import org.episweep.declared.rules.Pattern;
import org.episweep.kernel.lanes.LaneSums;
import org.jspecify.annotations.Nullable;

/** Counts what the protocols and the observables ask for, in all lanes at once and only once. */
final class LaneCensus implements Census {
  private final List<Setting> points;
  private final LaneCells cells;

  /** The active states; null if some active pattern is a pair. */
  private final int @Nullable [] activeStates;

  private final boolean hasObservables;

  /** By state and lane. */
  private final int[][] states;

  private final Map<Pattern, int[]> pairs = new HashMap<>();

  private boolean counted;
  private int sites;
  private double time;

  /** The lane that the {@link Census} is of. */
  private int lane;

  LaneCensus(List<Setting> points, LaneCells cells) {
    this.points = points;
    this.cells = cells;
    Dynamics dynamics = points.get(0).dynamics();
    activeStates =
        dynamics.active().stream().anyMatch(each -> each.size() > 1)
            ? null
            : dynamics.active().stream().mapToInt(Pattern::first).distinct().toArray();
    hasObservables = !dynamics.observables().isEmpty();
    states = new int[dynamics.states().size()][points.size()];
    dynamics.shares().stream()
        .filter(each -> each.size() > 1)
        .forEach(pair -> pairs.put(pair, new int[points.size()]));
  }

  /** To be called whenever the cells change. */
  void forget() {
    counted = false;
  }

  private void count(StepSites lattice) {
    if (!counted) {
      counted = true;
      sites = lattice.count();
      cells.countStates(states, sites);
    }
  }

  void countActive(StepSites lattice, int[] counts) {
    if (activeStates == null) {
      cells.countActive(lattice, counts);
      return;
    }
    count(lattice);
    if (activeStates.length == 1) {
      System.arraycopy(states[activeStates[0]], 0, counts, 0, counts.length);
      return;
    }
    Arrays.fill(counts, 0);
    for (int state : activeStates) {
      int[] own = states[state];
      for (int i = 0; i < counts.length; i++) {
        counts[i] += own[i];
      }
    }
  }

  /** Fills the columns of the measures, by column and lane. */
  void measure(Measures measures, StepSites lattice, double now, double[][] values) {
    count(lattice);
    if (!hasObservables) {
      for (int state = 0; state < states.length; state++) {
        LaneSums.divide(states[state], sites, values[state]);
      }
      return;
    }
    time = now;
    pairs.forEach((pair, counts) -> cells.count(pair, lattice, counts));
    for (lane = 0; lane < points.size(); lane++) {

      measures.measure(points.get(lane).point(), this, values, lane);
    }
  }

  @Override
  public int sites() {
    return sites;
  }

  @Override
  public int amount(int state) {
    return states[state][lane];
  }

  @Override
  public int sitesWith(Pattern pattern) {
    return pairs.getOrDefault(pattern, states[pattern.first()])[lane];
  }

  @Override
  public double time() {
    return time;
  }
}
