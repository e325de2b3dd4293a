package org.episweep.analysis.scaling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.estimate.TableSample;
import org.junit.jupiter.api.Test;

/**
 * Writes the tables that {@code benchmarks/run ablation} fits, in a folder for each group. The
 * first line of each has the true x_c, 1/ν and power of the size. With no transition, x_c is NaN.
 * Its name keeps it out of the usual tests.
 */
class AblationTables {
  private static final Path FOLDER = Path.of("target/ablation");

  @Test
  void simulated() throws IOException {
    Path made = Files.createDirectories(Path.of("target/tables"));
    for (int number = 0; number < 48; number++) {
      MonteCarloTable table = MonteCarloTable.make(number, Path.of("src/test/c"), made);
      KnownSystem system = table.system();
      // One observable of each, so that the fits are independent.
      Map.Entry<String, Double> column =
          List.copyOf(system.powers().entrySet()).get((number + number / 12) % 4);
      write(
          "simulated/" + number,
          table.samples(column.getKey()),
          system.critical,
          system.inverseNu,
          column.getValue());
    }
  }

  @Test
  void awkward() throws IOException {
    for (AwkwardTable kind : AwkwardTable.values()) {
      for (int seed = 0; seed < 10; seed++) {
        AwkwardTable.Draw draw = kind.draw(seed);
        write("awkward/" + kind + seed, draw.samples(), draw.critical(), draw.inverseNu(), 0);
      }
    }
  }

  @Test
  void networks() throws IOException {
    for (int seed = 1; seed <= 10; seed++) {
      write("networks/" + seed, CompleteGraph.ratios(seed), 1, 0.5, 0);
    }
  }

  @Test
  void crossovers() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      Transitionless.Draw draw = Transitionless.CROSSOVER.draw(seed);
      write(
          "crossovers/" + seed,
          draw.samples(),
          Double.NaN,
          Double.NaN,
          draw.dimensionless() ? 0 : Double.NaN);
    }
  }

  /** With strong corrections, and noise that neighbouring points share. */
  @Test
  void precise() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      var points = new SyntheticSizes(0.6 + 0.1 * seed, 0.3, 0.0005, true).points(seed);
      boolean ratio = seed % 2 == 0;
      write(
          "precise/" + seed,
          SyntheticSizes.table(points, ratio ? "ratio" : "order"),
          SyntheticSizes.CRITICAL,
          SyntheticSizes.TRUTH.get("one_over_nu"),
          ratio ? 0 : -SyntheticSizes.TRUTH.get("beta_over_nu"));
    }
  }

  private static void write(
      String name, List<TableSample> rows, double critical, double inverseNu, double power)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(critical + " " + inverseNu + " " + power));
    rows.forEach(r -> lines.add(r.size() + " " + r.control() + " " + r.value() + " " + r.error()));
    Path file = FOLDER.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, lines);
  }
}
