package org.episweep.driver.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;

/** Gives executors the launcher's JVM options, so that a bare spark-submit is as fast. */
final class ExecutorOptions {
  private static final String DEFAULTS = "spark.executor.defaultJavaOptions";
  private static final Pattern COLLECTOR = Pattern.compile("-XX:[+-]Use\\w+GC\\b");

  private ExecutorOptions() {}

  /** The site's and the user's options come later, and so override these. */
  static void addTo(SparkConf conf) {
    List<String> options = new ArrayList<>(compilerOptions());
    String given = conf.get(DEFAULTS, "");
    // A JVM that is given two collectors does not start.
    Stream<String> others =
        Stream.of(
            given,
            conf.get("spark.executor.extraJavaOptions", ""),
            conf.get("spark.executorEnv.JAVA_TOOL_OPTIONS", ""),
            System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", ""));
    if (others.noneMatch(COLLECTOR.asPredicate())) {
      options.add("-XX:+UseParallelGC");
    }
    options.add(given);
    conf.set(DEFAULTS, String.join(" ", options).strip());
  }

  private static List<String> compilerOptions() {
    try (InputStream in =
        Objects.requireNonNull(ExecutorOptions.class.getResourceAsStream("jvm.options"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.matches("-XX:(Tier|Compile|PerMethod|-DontCompile).*"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
