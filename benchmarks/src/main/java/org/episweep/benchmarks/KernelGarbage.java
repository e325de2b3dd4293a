package org.episweep.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;

/**
 * Prints the megabytes that a work's kernel allocates in a second, once it is compiled. A loop that
 * boxes its vectors allocates hundreds. Two threads run, as their race is what upsets the compiler.
 */
public final class KernelGarbage {
  private static final long WARM_UP_NANOS = 6_000_000_000L;
  private static final long MEASURED_NANOS = 500_000_000L;

  private KernelGarbage() {}

  /** Takes the name of a work. */
  public static void main(String[] work) {
    System.out.println(
        IntStream.range(0, 2).parallel().mapToLong(thread -> measure(work[0])).max().orElseThrow());
  }

  private static long measure(String work) {
    KernelBenchmark.Run run = KernelBenchmark.Run.of(work, 1);
    run.repeat(WARM_UP_NANOS);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    long nanos = run.repeat(MEASURED_NANOS);
    return 1000 * (threads.getCurrentThreadAllocatedBytes() - before) / nanos;
  }
}
