package org.episweep.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.episweep.driver.config.Config;

/** What a second core gains, how fast rows are aggregated, and what a task and a file cost. */
public final class Pipeline {
  private static final int ROUNDS = 3;
  private static final Work WORK = Work.named("outbreak-21");

  private Pipeline() {}

  /** Takes a scratch folder. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    secondCore(folder);
    try (Bench bench = new Bench(2)) {
      aggregation(bench, folder);
    }
    try (Bench bench = new Bench(1)) {
      tasks(bench, folder);
    }
  }

  private static void secondCore(Path folder) {
    Config config = WORK.config("realizations=120000");
    DescriptiveStatistics gains = new DescriptiveStatistics();
    for (int round = 0; round <= ROUNDS; round++) {
      double two = wall(2, config, folder.resolve("two-" + round));
      // The first round only warms the JVM.
      if (round > 0) {
        gains.addValue(wall(1, config, folder.resolve("one-" + round)) / two);
      }
    }
    print("two cores against one", gains);
  }

  private static double wall(int cores, Config config, Path campaign) {
    try (Bench bench = new Bench(cores)) {
      bench.sweep(WORK.config(), campaign.resolve("start"));
      return bench.sweep(config, campaign.resolve("timed")).wall();
    }
  }

  private static void aggregation(Bench bench, Path folder) {
    Config config = WORK.config("L=[8, 12, 16]", "realizations=300000");
    Path campaign = folder.resolve("rows");
    double rows = (double) config.rows();
    System.out.printf(
        Locale.ROOT,
        "CPU time to compute and store a row on tiny lattices: %.0f ns%n",
        1e9 * bench.sweep(config, campaign).cpu() / rows);
    System.out.printf(
        Locale.ROOT,
        "million rows aggregated per CPU second, first time: %.1f%n",
        rows / 1e6 / bench.aggregate(config, campaign).cpu());
    DescriptiveStatistics rates = new DescriptiveStatistics();
    for (int round = 0; round < ROUNDS; round++) {
      rates.addValue(rows / 1e6 / bench.aggregate(config, campaign).cpu());
    }
    print("million rows aggregated per CPU second", rates);
  }

  /** The idle model claims an hour for each realization, so each gets a task and a file. */
  private static void tasks(Bench bench, Path folder) {
    // A run would merge many more than these.
    int count = 250;
    Config config =
        new Work("idle", IdleModel.NAME, "L: 4, lambda: 1", point -> "", 0, "")
            .config("realizations=" + count);
    DescriptiveStatistics each = new DescriptiveStatistics();
    DescriptiveStatistics reading = new DescriptiveStatistics();
    for (int round = 0; round < ROUNDS; round++) {
      Path campaign = folder.resolve("tasks-" + round);
      each.addValue(1e3 * bench.sweep(config, campaign).cpu() / count);
      reading.addValue(1e3 * bench.sweep(config, campaign).cpu() / count);
    }
    print("CPU ms to schedule a task and to write and commit its file", each);
    print("CPU ms to check a stored file on resuming", reading);
  }

  private static void print(String what, DescriptiveStatistics values) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f (%.2f to %.2f)%n",
        what,
        values.getPercentile(50),
        values.getMin(),
        values.getMax());
  }
}
