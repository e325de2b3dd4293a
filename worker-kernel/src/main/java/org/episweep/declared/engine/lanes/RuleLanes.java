package org.episweep.declared.engine.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.episweep.declared.engine.DeclaredPopulation;
import org.episweep.declared.engine.MeasurementTimes;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.engine.Start;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.model.Realization;
import org.episweep.kernel.model.Snapshot;
import org.episweep.kernel.protocol.Protocol;
import org.episweep.kernel.state.Archive;
import org.jspecify.annotations.Nullable;

/** Many points of a declared model on one lattice, for the decay and stationary protocols. */
final class RuleLanes extends DeclaredPopulation {
  private static final int STEPS_PER_POLL = 1 << 20;

  /** What a sweep costs besides its steps. */
  private static final int STEPS_PER_SWEEP = 64;

  private final List<Transition> transitions;
  private final List<LaneRules> lanes;
  private final long everyLane;
  private final LatticeSampler sampler;
  private final double ticksInSweep;
  private final int seedState;

  /** The lanes that have each distinct start. */
  private final Map<Start, Long> starts = new LinkedHashMap<>();

  /** Whether extinct lanes stay so, and stop. */
  private final boolean mortal;

  private final LaneCells cells;
  private final LaneCensus census;

  /** The start of the sweep, kept if an extinct lattice would go on changing. */
  private final long @Nullable [] before;

  private final List<long[]> history = new ArrayList<>();
  private final Map<Integer, MaskTable> tables = new HashMap<>();
  private @Nullable Lattice lattice;
  private @Nullable Sweeper sweeper;
  private @Nullable StationaryRounds rounds;
  private long running;
  private long sweep;
  private boolean inSweep;
  private int saved;
  private int work;

  /** The points have the same lattice, and are all absorbing or all not. */
  RuleLanes(List<Setting> points, LatticeSampler sampler, long ticksInSweep) {
    super(points.get(0));
    this.sampler = sampler;
    this.ticksInSweep = (double) ticksInSweep;
    transitions = Transition.of(setting);
    lanes =
        points.stream()
            .map(point -> new LaneRules(point, transitions, 1.0 / (double) ticksInSweep))
            .toList();
    everyLane = -1L >>> -lanes.size();
    seedState = setting.dynamics().seed().first();
    for (int lane = 0; lane < points.size() && hasOwnStart(); lane++) {
      starts.merge(new Start(points.get(lane)), 1L << lane, Long::sum);
    }
    mortal = absorbing && setting.protocol() != Protocol.STATIONARY;
    cells = new LaneCells(setting);
    census = new LaneCensus(points, cells);
    before =
        mortal && points.stream().anyMatch(point -> point.ranges().actsWhenExtinct())
            ? new long[cells.words.length]
            : null;
  }

  @Override
  public void reset(Realization realization) {
    Lattice drawn = sampler.draw(realization);
    if (!drawn.equals(lattice)
        || setting.ensemble().isThinned()
        || setting.ensemble().samples() > 1) {
      lattice = drawn;
      StepSites sites = new StepSites(drawn, LaneEngine.needsNeighbours(setting.dynamics()));
      double[] bounds = lanes.stream().mapToDouble(lane -> lane.bound(sites.maxDegree)).toArray();
      MaskTable table =
          tables.computeIfAbsent(
              sites.maxDegree,
              degree -> new MaskTable(transitions, lanes, bounds, degree, cells.packing));
      sweeper = new Sweeper(cells, sites, table, bounds);
    }
    sweeper().reset(realization.key().child(DYNAMICS_KEY));
    Arrays.fill(cells.words, 0);
    starts.forEach(
        (start, own) ->
            start.lay(realization, sampler, (site, state) -> cells.set(site, state, own)));
    census.forget();
    running = everyLane;
    sweep = 0;
    inSweep = false;
    saved = 0;
    work = 0;
  }

  private Sweeper sweeper() {
    return Objects.requireNonNull(sweeper);
  }

  @Override
  public int sites() {
    return sampler.presentSites();
  }

  @Override
  public boolean infect(int index) {
    int site = sampler.presentSite(index);
    boolean fresh = cells.words[site] == 0;
    cells.words[site] = cells.packing.encode(seedState, everyLane);
    return fresh;
  }

  @Override
  public boolean advanceTo(long target) {
    Sweeper steps = sweeper();
    Sweeper.Stretch plain = steps::run;
    while (sweep < target && running != 0) {
      if (isPollDue()) {
        return false;
      }
      if (!inSweep) {
        steps.begin();
        if (before != null) {
          System.arraycopy(cells.words, 0, before, 0, before.length);
        }
      }
      nextBlock(plain);
      if (!inSweep && mortal) {
        stop(cells.extinct(running, steps.sites));
      }
    }
    return true;
  }

  @Override
  public boolean advanceTo(long target, Restarts restarts) {
    if (rounds == null || rounds.sweeper() != sweeper || rounds.restarts() != restarts) {
      rounds = new StationaryRounds(sweeper(), cells, restarts);
    }
    if (sweep == 0 && !inSweep) {
      // A lane whose start is extinct has nothing to restart from.
      running &= ~cells.extinct(running, sweeper().sites);
    }
    while (sweep < target) {
      if (isPollDue()) {
        return false;
      }
      if (!inSweep) {
        rounds.begin(sweep);
      }
      nextBlock(rounds);
    }
    return true;
  }

  private boolean isPollDue() {
    boolean due = work >= STEPS_PER_POLL;
    work = due ? 0 : work;
    return due;
  }

  private void nextBlock(Sweeper.Stretch stretch) {
    inSweep = sweeper().nextBlock(running, stretch);
    census.forget();
    work += sweeper().blockSteps() + (inSweep ? 0 : STEPS_PER_SWEEP);
    sweep += inSweep ? 0 : 1;
  }

  @Override
  public double extinctionRate(int lane, double restarts) {
    return MeasurementTimes.extinctionRateOfRounds(
        restarts, sweeper().meanSteps(lane), StationaryRounds.length(sweeper()));
  }

  private void stop(long extinct) {
    if (extinct != 0 && before != null) {
      cells.copyFrom(before, extinct);
      int[] active = new int[lanes.size()];
      countInfected(active);
      new ExtinctionReplay(
              sweeper(),
              cells,
              active,
              transitions.stream().anyMatch(each -> !each.near().isEmpty()))
          .replay(extinct);
      census.forget();
    }
    running &= ~extinct;
  }

  @Override
  public void countInfected(int[] infected) {
    census.countActive(sweeper().sites, infected);
  }

  @Override
  public void measureExtras(int[] infected, double[][] values) {
    census.measure(measures, sweeper().sites, (double) sweep / ticksInSweep, values);
  }

  @Override
  public void save(int slot) {
    saved = Math.max(saved, slot + 1);
    System.arraycopy(cells.words, 0, slot(slot), 0, cells.words.length);
  }

  private long[] slot(int slot) {
    if (slot == history.size()) {
      history.add(new long[cells.words.length]);
    }
    return history.get(slot);
  }

  @Override
  public void load(int slot, long extinct) {
    cells.copyFrom(history.get(slot), extinct);
    census.forget();
  }

  @Override
  public Snapshot snapshot() {
    return setting
        .dynamics()
        .paint(
            Objects.requireNonNull(lattice).picture(0),
            site -> cells.packing.stateOf(cells.words[site], 0));
  }

  @Override
  public void transfer(Archive archive) {
    sweeper().transfer(archive);
    archive.array(cells.words);
    if (before != null) {
      archive.array(before);
    }
    saved = archive.value(saved);
    for (int slot = 0; slot < saved; slot++) {
      archive.array(slot(slot));
    }
    running = archive.value(running);
    sweep = archive.value(sweep);
    inSweep = archive.value(inSweep);
    census.forget();
  }
}
