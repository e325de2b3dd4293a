package org.episweep.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints each kernel's time and memory at its usual size and at ten times as many sites. */
public final class KernelTable {
  private static final List<String> USUAL =
      List.of(
          "lanes-32",
          "lanes-1",
          "stationary-32",
          "list",
          "outbreak-21",
          "spanning-1",
          "reinfection",
          "mixing");
  private static final long FILLING_NANOS = 200_000_000;

  private KernelTable() {}

  /** Takes the names of works, or none for the usual ones. */
  public static void main(String[] works) throws RunnerException {
    System.out.printf(
        Locale.ROOT, "one random word: %.3f ns%n", measure(options("randomWord")).getScore());
    for (String work : works.length == 0 ? USUAL : List.of(works)) {
      double usual = nanos(work, 1);
      double large = nanos(work, 10);
      System.out.printf(
          Locale.ROOT,
          "%-14s %9.3f ms, %7.2f MB;  with 10 times the sites %5.1f times as long, %7.2f MB%n",
          work,
          usual / 1e6,
          heldBytes(work, 1) / 1e6,
          large / usual,
          heldBytes(work, 10) / 1e6);
    }
  }

  private static double nanos(String work, int sites) throws RunnerException {
    return measure(options("realization").param("work", work).param("sites", "" + sites))
        .getScore();
  }

  private static ChainedOptionsBuilder options(String benchmark) {
    return new OptionsBuilder()
        .include("KernelBenchmark." + benchmark)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
  }

  private static Result<?> measure(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).runSingle().getPrimaryResult();
  }

  /** The heap that a kernel keeps after it has run for a moment. */
  private static double heldBytes(String work, int sites) {
    KernelBenchmark.Run run = KernelBenchmark.Run.of(work, sites);
    run.repeat(FILLING_NANOS);
    long with = liveBytes();
    run.release();
    return (double) (with - liveBytes());
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
