package org.episweep.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.episweep.analysis.aggregate.AnalysisOptions;
import org.episweep.driver.BadInputException;
import org.episweep.driver.config.Config;
import org.episweep.driver.config.ConfigReader;
import org.episweep.driver.config.ConfigSource;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Model;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Realizations;
import org.episweep.kernel.model.Row;

/**
 * Times scans of varied definitions on the engines that are chosen for them, and on each engine
 * that can be forced. It fails if the choice is ever {@value #MOST_LOSS} times slower than the
 * best.
 */
public final class EngineChoice {
  private static final double MOST_LOSS = 1.5;
  private static final double SECONDS = 0.25;
  private static final List<String> METHODS =
      List.of("percolation", "lanes", "list", "steps", "events");

  private static final String CONTACT =
      "states: [S, I], active: [I], rules: [I + S -> I + I: x / degree, I -> S: 1]";
  private static final String VACCINATION =
      "states: [S, I, V], active: [I], rules: [S + I -> I + I: x / degree, I -> S: 1 - x, S -> V: 0.002, I -> V: 0.002, V -> S: 0.008]";
  private static final String SIRS =
      "states: [S, I, R], active: [I], rules: [I + S -> I + I: x / degree, I -> R: 1, R -> S: 0.1]";
  private static final String STIRRED =
      "states: [S, I], active: [I], rules: [I + S -> I + I: x / degree, I -> S: 1, I + S -> S + I: 5]";
  private static final String SCHLOGL =
      "states: [S, I], active: [I], rules: ['S -> I: x * near(I) * (near(I) - 1) / 12', I -> S: 1]";
  private static final String PAIRS =
      "states: [S, I], active: [I + I], rules: [I + I -> S + S: x / 2, I + I + S -> I + I + I: (1 - x) / 2]";
  private static final String SEIR =
      "states: [S, E, I, R], active: [I, E], rules: [I + S -> I + E: x, E -> I: 2, 'I -> R: after gamma(1, 3)']";
  private static final String SIS =
      "states: [S, I], active: [I], rules: [I + S -> I + I: x, I -> S: 1]";
  private static final String AUTOMATON =
      "states: [S, I], active: [I], updates: synchronous, rules: ['S -> I: 1 - (1 - x) ^ near(I)', 'I -> S: (1 - x) ^ near(I)']";
  private static final String STATIONARY = "protocol: stationary, ";

  private record Scan(
      String name, String model, String parameters, double from, double to, int count) {}

  private static final List<Scan> SCANS =
      List.of(
          new Scan("contact, small", CONTACT, STATIONARY + "L: 8, sweeps: 5000", 1.55, 1.75, 11),
          new Scan("contact, large", CONTACT, STATIONARY + "L: 128, sweeps: 600", 1.63, 1.67, 11),
          new Scan("contact, ring", CONTACT, "dimension: 1, L: 65536, sweeps: 100", 3.2, 3.4, 16),
          new Scan(
              "contact, diluted", CONTACT, "L: 64, site_dilution: 0.2, sweeps: 500", 2.0, 2.3, 16),
          new Scan(
              "contact, cubic",
              CONTACT,
              STATIONARY + "dimension: 3, L: 16, sweeps: 1000",
              1.28,
              1.36,
              9),
          new Scan("slow recovery", VACCINATION, "L: 80, sweeps: 300", 0.68, 0.99, 32),
          new Scan(
              "rare vaccination",
              VACCINATION.replace("0.00", "0.0000"),
              "L: 64, sweeps: 300",
              0.6,
              0.75,
              32),
          new Scan("slow waning", SIRS, STATIONARY + "L: 32, sweeps: 1000", 3.5, 5, 16),
          new Scan("fast stirring", STIRRED, STATIONARY + "L: 32, sweeps: 500", 1.0, 1.2, 11),
          new Scan("neighbours counted", SCHLOGL, STATIONARY + "L: 32, sweeps: 200", 10, 13, 16),
          new Scan(
              "chains", PAIRS, STATIONARY + "dimension: 1, L: 256, sweeps: 5000", 0.07, 0.085, 16),
          new Scan("outbreaks", SEIR, "protocol: outbreak, L: 48", 0.7, 0.9, 11),
          new Scan(
              "regular network",
              SIS,
              STATIONARY + "lattice: random-regular, mean_degree: 4, L: 4000, sweeps: 1000",
              0.33,
              0.37,
              11),
          new Scan(
              "hubs",
              SIS,
              STATIONARY
                  + "lattice: configuration, degree_exponent: 2.5, min_degree: 3, L: 10000, sweeps: 500, runs_per_lattice: 1000",
              0.06,
              0.09,
              7),
          new Scan("automaton", AUTOMATON, "dimension: 1, L: 2048, sweeps: 300", 0.63, 0.66, 8));

  private EngineChoice() {}

  /** Takes nothing. */
  public static void main(String[] arguments) {
    double worst = 0;
    for (Scan scan : SCANS) {
      Map<String, Double> forced = new LinkedHashMap<>();
      for (String method : METHODS) {
        try {
          forced.put(method, seconds(scan, ", method: " + method));
        } catch (BadInputException refused) {
          // Not every engine takes every definition.
        }
      }
      double chosen = seconds(scan, "");
      double loss = chosen / Collections.min(forced.values());
      worst = Math.max(worst, loss);
      System.out.printf(Locale.ROOT, "%-20s default %5.2f times the best  ", scan.name, loss);
      forced.forEach(
          (method, seconds) ->
              System.out.printf(Locale.ROOT, " %s %.3g ms", method, 1e3 * seconds));
      System.out.println();
    }
    System.exit(worst < MOST_LOSS ? 0 : 1);
  }

  /** The kernels' time for one realization of every point. */
  private static double seconds(Scan scan, String method) {
    String text =
        "{model: {%s}, realizations: 1, parameters: {%s%s, x: {from: %s, to: %s, count: %s}}}"
            .formatted(scan.model, scan.parameters, method, scan.from, scan.to, scan.count);
    Config config =
        ConfigReader.read(new ConfigSource(scan.name, text, List.of()), AnalysisOptions::of, true);
    Model model = config.model();
    List<List<Point>> passes = new ArrayList<>();
    for (List<Point> bundle :
        config.realizations().keySet().stream()
            .collect(Collectors.groupingBy(model::bundle))
            .values()) {
      int lanes = model.lanes(bundle.get(0));
      for (int first = 0; first < bundle.size(); first += lanes) {
        passes.add(bundle.subList(first, Math.min(bundle.size(), first + lanes)));
      }
    }
    List<Kernel> kernels = passes.stream().map(model::kernel).toList();
    List<Realizations> keys =
        passes.stream().map(pass -> new Realizations(model, pass.get(0), 1)).toList();
    List<Row[]> rows =
        passes.stream().map(pass -> Row.blank(model.columns(), pass.size())).toList();
    double least = Double.POSITIVE_INFINITY;
    // The first round is the compiler's, and the first outbreaks are all followed in time.
    for (int round = 0, number = 100; round < 3; round++) {
      long start = System.nanoTime();
      int runs = 0;
      for (; System.nanoTime() - start < 1e9 * SECONDS; runs++, number++) {
        for (int i = 0; i < kernels.size(); i++) {
          kernels.get(i).run(keys.get(i).get(number), rows.get(i));
        }
      }
      least = Math.min(least, (double) (System.nanoTime() - start) / 1e9 / runs);
    }
    return least;
  }
}
