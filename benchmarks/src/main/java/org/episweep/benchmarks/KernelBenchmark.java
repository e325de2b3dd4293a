package org.episweep.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.episweep.driver.config.Config;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Realizations;
import org.episweep.kernel.model.Row;
import org.episweep.kernel.random.RandomStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One realization of each kernel, and one word of the generator that they draw on. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  private static final int WORDS = 1024;

  /** A kernel for a work's points. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Run {
    @Param("outbreak-21")
    public String work = "";

    /** How many times the work's usual number of sites. */
    @Param("1")
    public int sites;

    private Row[] rows;
    private Kernel kernel;
    private Realizations realizations;
    private long number;

    /** For use outside JMH. */
    static Run of(String work, int sites) {
      Run run = new Run();
      run.work = work;
      run.sites = sites;
      run.setUp();
      return run;
    }

    @Setup
    public void setUp() {
      Work chosen = Work.named(work);
      long side = chosen.config().realizations().keySet().iterator().next().whole("L");
      Config config = chosen.config("L=" + Math.round(Math.sqrt(sites) * (double) side));
      List<Point> points = List.copyOf(config.realizations().keySet());
      kernel = config.model().kernel(points);
      realizations = new Realizations(config.model(), points.get(0), 1);
      rows = Row.blank(config.model().columns(), points.size());
    }

    /** Lets the kernel go, so that the heap it held can be measured. */
    void release() {
      kernel = (realization, filled) -> {};
    }

    /** Returns the time taken, which is at least that given. */
    long repeat(long nanos) {
      long start = System.nanoTime();
      do {
        next();
      } while (System.nanoTime() - start < nanos);
      return System.nanoTime() - start;
    }

    Row[] next() {
      for (Row row : rows) {
        row.clear();
      }
      kernel.run(realizations.get(number++), rows);
      return rows;
    }
  }

  /** A stream and a block that fits in the first-level cache. */
  @State(Scope.Thread)
  public static class Words {
    private final RandomStream stream = new RandomStream();
    private final long[] block = new long[WORDS];
  }

  @Benchmark
  public Row[] realization(Run run) {
    return run.next();
  }

  @Benchmark
  @OperationsPerInvocation(WORDS)
  public long[] randomWord(Words words) {
    words.stream.fill(words.block, WORDS);
    return words.block;
  }
}
