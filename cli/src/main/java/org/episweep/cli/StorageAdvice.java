package org.episweep.cli;

import org.episweep.driver.Reporter;
import org.episweep.driver.config.Config;

/** Recommends keep_rows where the rows are large and many. */
final class StorageAdvice {
  private static final double LARGE_BYTES = 1e9;
  private static final long ROWS_TO_KEEP = 1000;

  private StorageAdvice() {}

  static void give(Config config, double bytes, Reporter reporter) {
    double kept =
        config.realizations().values().stream()
            .mapToDouble(count -> Math.min(count, ROWS_TO_KEEP))
            .sum();
    if (config.keepRows() == Config.ALL_ROWS
        && bytes > LARGE_BYTES
        && 10 * kept * config.seeds().size() <= config.rows()) {
      reporter.note(
          ("The rows take %s. With 'keep_rows: %s' in the config, later realizations are stored only as sums,"
                  + " which give the same averages and errors.")
              .formatted(Facts.bytes(bytes), ROWS_TO_KEEP));
    }
  }
}
