package org.episweep.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.episweep.analysis.estimate.Family;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.scaling.ScalingAnalysis;
import org.episweep.analysis.scaling.TableScaling;
import org.episweep.analysis.scaling.fit.Ingredient;
import org.episweep.analysis.scaling.laws.ScalingOptions;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.analysis.scaling.results.FamilySummary;
import org.episweep.analysis.scaling.results.Wording;
import org.episweep.analysis.statistics.Measured;
import org.episweep.benchmarks.ZooModel.Effort;
import org.episweep.driver.config.Config;
import org.episweep.kernel.model.Point;

/**
 * Fits data with known answers without each {@link Ingredient} in turn, and prints what is lost.
 */
public final class Ablation {
  /** Those of the Student's t by which a miss is judged, so that one outlier does not decide. */
  private static final double FREEDOM = 6;

  /** A value that is withheld costs as much as an error that is e² times as large. */
  private static final double WITHHELD = 2;

  private static final int ZOO_SEEDS = 2;

  /** Data with a known answer, and their analysis under a change of its options. */
  private record Case(
      String kind,
      Map<String, Measured> truth,
      Function<UnaryOperator<Point>, FamilyResult> analysis) {
    Answer answer(UnaryOperator<Point> change) {
      FamilySummary found = analysis.apply(change).summary();
      Map<String, Miss> misses = new TreeMap<>();
      for (Estimate estimate : found.preferred()) {
        Measured known = truth.get(estimate.quantity());
        if (known != null && !Double.isNaN(estimate.value())) {
          double error = Math.hypot(estimate.error(), known.error());
          misses.put(
              estimate.quantity(), new Miss((estimate.value() - known.value()) / error, error));
        }
      }
      return new Answer(Wording.of(found.kind()).equals(kind), misses);
    }
  }

  private record Miss(double errors, double error) {
    /** Minus the logarithm of the truth's probability. Errors too small or too large both cost. */
    double loss() {
      return Math.log(error) + (FREEDOM + 1) / 2 * Math.log1p(errors * errors / FREEDOM);
    }
  }

  private record Answer(boolean named, Map<String, Miss> misses) {
    /** The mean over the quantities that the other has. */
    double lossAgainst(Answer usual) {
      return usual.misses.entrySet().stream()
          .mapToDouble(
              before -> {
                Miss now = misses.get(before.getKey());
                return now == null ? WITHHELD : now.loss() - before.getValue().loss();
              })
          .average()
          .orElse(0);
    }
  }

  private Ablation() {}

  /**
   * Takes the folders of the zoo's configs, its campaigns and the tables, and then any ingredients.
   */
  public static void main(String[] arguments) throws IOException {
    Map<String, List<Case>> groups = new TreeMap<>();
    addZoo(Path.of(arguments[0]), Path.of(arguments[1]), groups);
    try (Stream<Path> files = Files.walk(Path.of(arguments[2]))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        groups.computeIfAbsent(group(file), key -> new ArrayList<>()).add(table(file));
      }
    }
    System.out.println(
        "For each group: the loss and its error, the percentage within two errors, and the kinds named");
    List<List<Answer>> usual = answers(groups, options -> options);
    System.out.printf("%-20s", "without");
    groups.forEach((name, cases) -> System.out.printf(" | %-20s", name + ", " + cases.size()));
    System.out.println();
    print("nothing", usual, usual);
    Stream<Ingredient> chosen =
        arguments.length > 3
            ? Arrays.stream(arguments).skip(3).map(Ingredient::valueOf)
            : Stream.of(Ingredient.values());
    chosen.forEach(
        one ->
            print(
                one.name(),
                answers(groups, options -> ScalingOptions.without(one, options)),
                usual));
  }

  private static List<List<Answer>> answers(
      Map<String, List<Case>> groups, UnaryOperator<Point> change) {
    return groups.values().stream()
        .map(cases -> cases.parallelStream().map(one -> one.answer(change)).toList())
        .toList();
  }

  private static void print(String label, List<List<Answer>> groups, List<List<Answer>> usual) {
    System.out.printf("%-20s", label);
    for (int group = 0; group < groups.size(); group++) {
      List<Answer> answers = groups.get(group);
      SummaryStatistics losses = new SummaryStatistics();
      for (int i = 0; i < answers.size(); i++) {
        losses.addValue(answers.get(i).lossAgainst(usual.get(group).get(i)));
      }
      System.out.printf(
          Locale.ROOT,
          " | %+5.2f(%4.2f) %3.0f%% %3d",
          losses.getMean(),
          losses.getStandardDeviation() / Math.sqrt(answers.size()),
          answers.stream()
              .flatMap(answer -> answer.misses.values().stream())
              .mapToInt(miss -> Math.abs(miss.errors) <= 2 ? 100 : 0)
              .average()
              .orElse(0),
          answers.stream().filter(Answer::named).count());
    }
    System.out.println();
  }

  /** The ordinary models and the jumps. The others have not settled. */
  private static void addZoo(Path configs, Path campaigns, Map<String, List<Case>> groups)
      throws IOException {
    try (Bench bench = new Bench(Runtime.getRuntime().availableProcessors())) {
      for (ZooModel model : ZooModel.all(configs)) {
        boolean jumps = model.kind().equals("discontinuous");
        for (int seed = 1; seed <= ZOO_SEEDS && (jumps || model.isOrdinary()); seed++) {
          Config config = model.config(Effort.SMALL, seed);
          Path campaign = model.campaign(campaigns, Effort.SMALL, seed);
          bench.sweep(config, campaign);
          Family family = bench.family(config, campaign);
          groups
              .computeIfAbsent(jumps ? "jumps" : "zoo", key -> new ArrayList<>())
              .add(
                  new Case(
                      model.kind(),
                      model.values(config),
                      change ->
                          ScalingAnalysis.analyze(family.with(change.apply(family.options())))));
        }
      }
    }
  }

  private static String group(Path table) {
    return table.getName(table.getNameCount() - 2).toString();
  }

  /** As AblationTables, among the tests of the analysis, writes it. */
  private static Case table(Path file) throws IOException {
    List<double[]> lines =
        Files.readAllLines(file).stream()
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    double[] truth = lines.get(0);
    List<TableSample> rows =
        lines.stream().skip(1).map(r -> new TableSample(r[0], r[1], r[2], r[3])).toList();
    Point options = Point.of(ScalingAnalysis.options(), Map.of());
    boolean exists = !Double.isNaN(truth[0]);
    return new Case(
        exists ? "continuous" : "undecided",
        !exists
            ? Map.of()
            : Map.of(
                Estimate.CRITICAL_POINT,
                Measured.exact(truth[0]),
                "one_over_nu",
                Measured.exact(truth[1]),
                TableScaling.SCALING_EXPONENT,
                Measured.exact(truth[2])),
        change ->
            group(file).equals("networks")
                ? TableScaling.analyzeNetworks(rows, truth[2] == 0, change.apply(options))
                : TableScaling.analyze(rows, truth[2] == 0, change.apply(options)));
  }
}
