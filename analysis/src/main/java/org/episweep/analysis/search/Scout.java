package org.episweep.analysis.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.scaling.fit.Verdict;
import org.episweep.analysis.scaling.laws.Guidance;
import org.episweep.kernel.model.Point;

/** Looks for a transition that has not been seen yet, or that the last round lost. */
record Scout(Target target, Ceiling ceiling) {
  /**
   * Small sizes and few runs can hide a transition, so its absence is believed only after these.
   */
  static final int RETRIES = 3;

  private static final int SIZES = 3;
  private static final int INTERVALS = 10;
  private static final double GROWTH = 1.5;
  private static final double FIRST_SECONDS = 0.3;
  private static final double MOST_FIRST_REALIZATIONS = 4000;

  /** The whole bracket at the config's sizes. It does not depend on the precision. */
  Map<Point, Long> firstRound() {
    List<Double> controls = Ticks.across(target.low(), target.high(), INTERVALS);
    List<Long> sizes = new ArrayList<>(target.sizes());
    while (sizes.size() < SIZES && ceiling.above(target, last(sizes), controls).isEmpty()) {
      sizes.add(2 * last(sizes));
    }
    double affordable = FIRST_SECONDS / target.secondsEach(target.points(last(sizes), controls));
    double count =
        target.realizations() > 1
            ? target.realizations()
            : Math.min(MOST_FIRST_REALIZATIONS, affordable);
    Map<Point, Long> work = new HashMap<>();
    sizes.forEach(size -> add(work, size, controls, count));
    return work;
  }

  /**
   * A finer grid with more realizations, and until a transition is seen a larger size: small ones
   * may cross outside a narrow bracket.
   *
   * @param note why the analysis found no critical point
   */
  Step again(List<Plan.Grid> grids, Guidance guidance, String note, Memo memo) {
    boolean seen = !Double.isNaN(memo.low());
    if (memo.misses() >= RETRIES) {
      return new Step.Stuck(
          seen ? "the transition was seen and then lost: " + note : absence(guidance, note));
    }
    boolean jumps = guidance.verdict() == Verdict.TOO_COARSE;
    double low = target.low();
    double high = target.high();
    if (jumps) {
      low = guidance.low();
      high = guidance.high();
    } else if (seen) {
      double reach = (memo.high() - memo.low()) * (1 << memo.misses());
      low = Math.max(Math.min(low, memo.low()), memo.low() - reach);
      high = Math.min(Math.max(high, memo.high()), memo.high() + reach);
    }
    List<Double> controls =
        seen || jumps
            ? Ticks.around(
                (low + high) / 2, Ticks.step((high - low) / INTERVALS), INTERVALS * 2 / 3)
            : Ticks.across(low, high, INTERVALS << Math.min(2, memo.misses() + 1));
    Map<Point, Long> work = new HashMap<>();
    for (Plan.Grid grid : grids.subList(Math.max(0, grids.size() - SIZES), grids.size())) {
      add(work, grid.size(), controls, GROWTH * (double) grid.count());
    }
    Plan.Grid top = last(grids);
    if (!seen && !jumps && ceiling.above(target, top.size(), top.controls()).isEmpty()) {
      add(work, 2 * top.size(), controls, (double) top.count());
    }
    return new Step.More(
        work,
        new Memo(memo.low(), memo.high(), Memo.NONE.forecast(), memo.misses() + 1),
        "looking closer");
  }

  private String absence(Guidance guidance, String note) {
    String advice =
        switch (guidance.verdict()) {
          case BELOW_GRID -> "Extend the bracket to lower values";
          case ABOVE_GRID -> "Extend the bracket to higher values";
          case SEVERAL -> "Narrow the bracket to one of the crossings";
          default -> "Move or widen the bracket, or start with more realizations";
        };
    return "%s between %s = %s and %s (%s). %s"
        .formatted(
            guidance.verdict() == Verdict.SEVERAL
                ? "no single transition"
                : "no transition was found",
            target.control(),
            Point.text(target.low()),
            Point.text(target.high()),
            note,
            advice);
  }

  private void add(Map<Point, Long> work, long size, List<Double> controls, double count) {
    target.points(size, controls).forEach(point -> work.put(point, target.count(count, point)));
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
