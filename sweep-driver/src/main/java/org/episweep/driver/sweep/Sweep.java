package org.episweep.driver.sweep;

import java.util.List;
import java.util.Set;
import org.apache.spark.util.LongAccumulator;
import org.episweep.driver.Reporter;
import org.episweep.driver.config.Config;
import org.episweep.driver.plan.MemoryCheck;
import org.episweep.driver.plan.Planner;
import org.episweep.driver.plan.Task;
import org.episweep.driver.spark.Cluster;
import org.episweep.driver.spark.Jobs;
import org.episweep.driver.spark.StopRequest;
import org.episweep.driver.store.Batch;
import org.episweep.driver.store.CampaignWriter;
import org.episweep.driver.store.Checkpoints;
import org.episweep.driver.store.Directory;
import org.episweep.driver.store.Ledger;
import org.episweep.kernel.model.Model;

/** Computes what a campaign lacks. While it is open, no one else writes to the campaign. */
public final class Sweep implements AutoCloseable {
  private static final String SAVE_INTERVAL = "spark.episweep.saveIntervalSeconds";
  private static final double USUAL_SAVE_INTERVAL = 120;
  private static final String STAGE = "simulating";

  private final Cluster cluster;
  private final CampaignWriter writer;
  private final Model model;
  private final StopRequest stop;
  private final Reporter reporter;
  private final double saveInterval;
  private boolean stockTaken;
  private boolean warnedOfScalars;
  private double secondsDone;

  /** Claims the directory, which may be new. */
  public Sweep(
      Cluster cluster, Directory directory, Model model, StopRequest stop, Reporter reporter) {
    this.cluster = cluster;
    this.model = model;
    this.stop = stop;
    this.reporter = reporter;
    saveInterval = cluster.setting(SAVE_INTERVAL, USUAL_SAVE_INTERVAL);
    writer = Jobs.await(() -> CampaignWriter.claim(directory, model, reporter), stop);
  }

  /** Refuses a config that the executors' memory cannot hold. This starts and writes nothing. */
  public static void requireFeasible(Config config, Cluster cluster) {
    MemoryCheck.require(
        config.source().name(),
        config.model(),
        Planner.missing(config, new Ledger()),
        cluster.resources());
  }

  /**
   * Records the config in the manifest and computes all of it that is missing.
   *
   * @throws org.episweep.driver.spark.StoppedException if it was stopped with work left
   */
  public void run(Config config) {
    writer.record(config, cluster.master());
    if (!stockTaken) {
      writer.takeStock(new ChecksumJob(cluster, writer.directory(), stop), stop, reporter);
      Checkpoints.deleteOutdated(writer.directory());
      stockTaken = true;
    }
    List<Batch> missing = Planner.missing(config, ledger());
    long rows = missing.stream().mapToLong(Batch::rows).sum();
    reporter.note(
        "%s: %s points, %s of %s rows to compute in %s"
            .formatted(
                model.name(),
                config.realizations().size(),
                rows,
                config.rows(),
                writer.directory().label("")));
    double seconds = Planner.seconds(model, missing);
    secondsDone = 0;
    // A retried task can lose its rows to a shorter, earlier attempt; the next round fills that
    // gap.
    while (!missing.isEmpty()) {
      long before = ledger().rows();
      round(missing, seconds);
      if (ledger().rows() == before) {
        throw TaskRunner.notShared(writer.directory());
      }
      missing = Planner.missing(config, ledger());
    }
    SpentCheckpoints.delete(writer.directory(), model, ledger());
    if (rows > 0) {
      reporter.progress(STAGE, 1);
    }
  }

  /** What the campaign holds, once {@link #run} has been called. */
  public Ledger ledger() {
    return writer.ledger();
  }

  private void round(List<Batch> missing, double totalSeconds) {
    stop.check();
    List<Task> tasks = Planner.tasks(model, missing, cluster.cores());
    Directory directory = writer.directory();
    LongAccumulator scalarTasks = cluster.context().sc().longAccumulator();
    Simulation simulation =
        new Simulation(
            directory.location(),
            model.name(),
            saveInterval,
            Set.copyOf(Checkpoints.list(directory)),
            scalarTasks);
    Committer committer =
        new Committer(
            writer,
            stop,
            reporter,
            files -> {
              files.forEach(file -> secondsDone += Planner.seconds(model, file.batches()));
              reporter.progress(STAGE, Math.min(0.999, secondsDone / totalSeconds));
              warnOfScalars(scalarTasks);
            });
    List<Directory.Item> staged = List.of();
    try {
      staged =
          Jobs.collect(
              cluster.context().parallelize(tasks, tasks.size()).flatMap(simulation),
              stop,
              committer);
    } finally {
      committer.finish(staged);
    }
    warnOfScalars(scalarTasks);
  }

  private void warnOfScalars(LongAccumulator scalarTasks) {
    if (!warnedOfScalars && !scalarTasks.isZero()) {
      warnedOfScalars = true;
      reporter.note(
          "warning: an executor lacks the vector path, which needs 256-bit vectors and"
              + " --add-modules=jdk.incubator.vector. Its rows are the same, but some kernels take"
              + " up to three times as long");
    }
  }

  @Override
  public void close() {
    writer.close();
  }
}
