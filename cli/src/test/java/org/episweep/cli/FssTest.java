package org.episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FssTest {
  private static final double CRITICAL = 0.4;
  private static final double INVERSE_NU = 0.9;
  private static final double POWER = -0.2;

  @TempDir Path folder;

  /** One file for each size, of an observable that scales exactly. */
  private List<Object> tables(double power, double noise, int... sizes) throws IOException {
    Random random = new Random(1);
    List<Object> files = new ArrayList<>();
    for (int size : sizes) {
      StringBuilder text = new StringBuilder("# T m dm\n");
      for (int i = -10; i <= 10; i++) {
        double control = CRITICAL + 0.0003 + 0.002 * i;
        double scaled = (control - CRITICAL) * Math.pow(size, INVERSE_NU);
        double value = Math.pow(size, power) / (1 + Math.exp(-scaled));
        text.append(
            "%s %s %s\n"
                .formatted(control, value * (1 + noise * random.nextGaussian()), value * noise));
      }
      files.add(Files.writeString(folder.resolve("m_L" + size + ".dat"), text));
    }
    return files;
  }

  private Cli fss(List<Object> files, Object... more) {
    List<Object> options = List.of("--control", "t", "--value", "m", "--error", 3, "--out", folder);
    return Cli.run(
        Stream.of(List.of("fss"), files, options, List.of(more)).flatMap(List::stream).toArray());
  }

  /** The cells of a quantity's preferred row: quantity, value, error and the rest. */
  private List<String> preferred(String quantity) throws IOException {
    List<String> rows =
        Files.readAllLines(folder.resolve("critical.csv")).stream()
            .filter(row -> row.startsWith(quantity + ",") && row.contains(",true,"))
            .toList();
    assertThat(rows).hasSize(1);
    return List.of(rows.get(0).split(",", 4));
  }

  /** With honest errors, a check at four of them fails for one seed in 15,000. */
  private void assertFinds(String quantity, double truth, double largestError) throws IOException {
    List<String> cells = preferred(quantity);
    double error = Double.parseDouble(cells.get(2));
    assertThat(error).isLessThan(largestError);
    assertThat(Double.parseDouble(cells.get(1))).isCloseTo(truth, within(4 * error));
  }

  @Test
  void findsTheTransitionAndItsExponents() throws IOException {
    Cli result = fss(tables(POWER, 0.001, 8, 32, 64, 128), "--min-size", 16).hasCode(0);
    assertFinds("critical_point", CRITICAL, 2e-3);
    assertFinds("one_over_nu", INVERSE_NU, 0.1);
    assertFinds("scaling_exponent", POWER, 0.05);
    assertThat(result.out()).contains("t_c = 0.", "1/nu = ", "scaling_exponent = -0.");
    assertThat(result.out()).contains("Report: " + folder.resolve("report.html"));
    assertThat(result.err())
        .contains("21 rows of size 128; line 1: header", "leaves out 21 of 84 rows");
    assertThat(folder.resolve("critical.parquet")).isNotEmptyFile();
    assertThat(folder.resolve(".episweep")).doesNotExist();
  }

  @Test
  void crossesDimensionlessCurves() throws IOException {
    fss(tables(0, 0.001, 16, 32, 64, 128), "--dimensionless").hasCode(0);
    assertFinds("critical_point", CRITICAL, 1e-3);
    assertThat(Files.readAllLines(folder.resolve("crossings.csv"))).hasSize(1 + 6);
  }

  @Test
  void givesReasonsInPlaceOfValues() throws IOException {
    assertThat(fss(tables(0, 0.001, 16), "--dimensionless").hasCode(0).out())
        .contains("no t_c", "only one");
    assertThat(preferred("critical_point").get(1)).isEmpty();
    assertThat(fss(tables(POWER, 0, 16, 32, 64)).hasCode(0).out()).contains("no t_c", "is zero");
    assertThat(preferred("scaling_exponent").get(1)).isEmpty();
  }

  @Test
  void neverOverwritesAnInput() throws IOException {
    String text = "L,T,dm,m\n8,0.5,0.01,0.3\n";
    Path input = Files.writeString(folder.resolve("critical.csv"), text);
    fss(List.of(input)).isRefused("would overwrite");
    assertThat(input).hasContent(text);
  }

  @Test
  void refusesFlagsThatContradictAndWritesNothing() throws IOException {
    List<Object> files = tables(0, 0.001, 16);
    fss(files, "--trials", 2).isRefused("leave out --error");
    fss(files, "--min-size", -1).isRefused("--min-size must be a number of at least 0, not -1");
    fss(files, "--min-control", 2, "--max-control", 1).isRefused("is above --max-control");
    fss(files, "--critical-point", "NaN").isRefused("--critical-point must be a number");
    Cli.run("fss", files.get(0), "--out", folder).isRefused("--control is required");
    assertThat(folder.toFile().list()).containsExactly("m_L16.dat");
  }
}
