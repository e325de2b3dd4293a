package org.episweep.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.function.Supplier;
import org.episweep.analysis.aggregate.Aggregation;
import org.episweep.analysis.aggregate.CampaignSummary;
import org.episweep.analysis.report.Report;
import org.episweep.driver.config.Config;
import org.episweep.driver.spark.Cluster;
import org.episweep.driver.spark.StopRequest;
import org.episweep.driver.store.Campaign;
import org.episweep.driver.store.Directory;
import org.episweep.driver.store.Ledger;
import org.episweep.driver.sweep.Sweep;
import org.episweep.kernel.model.Point;
import org.jspecify.annotations.Nullable;

/** The steps that the commands with Spark jobs are made of. */
final class Session implements AutoCloseable {
  final StopRequest stop;
  final PrintWriter out;
  final Console console;

  private final Supplier<Cluster> newCluster;
  private @Nullable Cluster cluster;

  Session(Supplier<Cluster> newCluster, StopRequest stop, PrintWriter out, Console console) {
    this.newCluster = newCluster;
    this.stop = stop;
    this.out = out;
    this.console = console;
  }

  Cluster cluster() {
    if (cluster == null) {
      cluster = newCluster.get();
    }
    return cluster;
  }

  /** Claims the directory for a config that fits in memory. */
  Sweep sweep(Config config, Directory directory) {
    Campaign.requireUsable(directory, config.model());
    Sweep.requireFeasible(config, cluster());
    return new Sweep(cluster(), directory, config.model(), stop, console);
  }

  /**
   * Writes the tables and the report for all that is stored, with the config's analysis section.
   */
  CampaignSummary aggregate(Config config, Directory directory, Ledger ledger, StopRequest until) {
    CampaignSummary findings =
        new Aggregation(cluster(), directory, until, console)
            .run(config.model(), ledger, config.analysis());
    Report.write(directory, config, ledger, findings);
    return findings;
  }

  /** Aggregates, and prints the results and what the config still lacks. */
  void analyze(Config config, Directory directory, Ledger ledger) {
    Map<Point, Long> missing = ledger.missing(config);
    if (!missing.isEmpty()) {
      console.note("warning: the campaign is unfinished. " + Summary.missing(config, missing));
    }
    Summary.print(aggregate(config, directory, ledger, stop), out, console);
    printWhereResultsAre(directory);
  }

  void printWhereResultsAre(Directory directory) {
    out.println("Tables: " + directory.label(Campaign.ANALYSIS));
    out.println("Report: " + directory.label(Report.FILE));
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
