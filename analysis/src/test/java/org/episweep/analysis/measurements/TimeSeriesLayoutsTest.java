package org.episweep.analysis.measurements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.episweep.analysis.estimate.TableSample;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Two short series, at p = 0.5 and 0.75 or at L = 16 and 32, in each layout. */
class TimeSeriesLayoutsTest extends TablesFixture {
  private static final String LONG = "p,t,rho\n0.5,0,1\n0.5,10,0.4\n0.75,0,1\n0.75,10,0.6\n";

  private static Columns inTime(@Nullable String control, String time, String value) {
    return new Columns(null, control, value, null, null, false).inTime(time);
  }

  private static List<TableSample> series(
      double size, double control, double otherSize, double otherControl) {
    return List.of(
        new TableSample(size, control, 0, 1, Double.NaN),
        new TableSample(size, control, 10, 0.4, Double.NaN),
        new TableSample(otherSize, otherControl, 0, 1, Double.NaN),
        new TableSample(otherSize, otherControl, 10, 0.6, Double.NaN));
  }

  private List<String> files(String first, String second) throws IOException {
    return List.of(write(first, "0 1\n10 0.4\n"), write(second, "0 1\n10 0.6\n"));
  }

  @Test
  void theControlMayBeInAColumnACommentTheHeaderOrTheFilesName() throws IOException {
    Columns matrix = new Columns(null, "p", null, null, null, true).inTime("t");
    assertThat(
            List.of(
                read(LONG, inTime("p", "t", "rho")),
                read("# p = 0.5\n0 1\n10 0.4\n# p = 0.75\n0 1\n10 0.6\n", inTime("p", "1", "2")),
                read("t,rho_0.5,rho_0.75\n0,1,1\n10,0.4,0.6\n", inTime("p", "t", "rho_{p}")),
                read("t 0.5 0.75\n0 1 1\n10 0.4 0.6\n", matrix),
                readFiles(files("run7_p0.5.dat", "run7_p=0.75.dat"), inTime("p", "1", "2")),
                readFiles(files("rho-0.5.dat", "rho-0.75.dat"), inTime("p", "1", "2"))))
        .allSatisfy(
            found ->
                assertThat(found).containsExactlyInAnyOrderElementsOf(series(1, 0.5, 1, 0.75)));
  }

  @Test
  void soMayTheSize() throws IOException {
    assertThat(
            List.of(
                read("t,rho_L16,rho_L32\n0,1,1\n10,0.4,0.6\n", inTime(null, "t", "rho_L{L}")),
                readFiles(files("L16.txt", "L32.txt"), inTime(null, "1", "2"))))
        .allSatisfy(
            found -> assertThat(found).containsExactlyInAnyOrderElementsOf(series(16, 1, 32, 1)));
  }

  @Test
  void seriesOfDifferentControlsAreNeverAveraged() throws IOException {
    assertRefused(LONG, inTime(null, "t", "rho"), "or --control p");
    String scan =
        IntStream.range(1, 30)
            .mapToObj(i -> i / 64.0 + ",10,0." + i + "\n")
            .collect(Collectors.joining());
    assertRefused("p,t,rho\n" + scan, inTime(null, "t", "rho"), "or --control p");
    List<String> files = files("p0.5.dat", "p0.75.dat");
    assertThatThrownBy(() -> readFiles(files, inTime(null, "1", "2")))
        .hasMessageContaining("--control p");
  }

  @Test
  void withoutTheFlagTheMessageNamesIt() throws IOException {
    assertRefused(LONG, withErrors("t", "p", "rho", null), "Use: --time t, in place of --size");
    assertRefused(LONG, columns("p", "rho", null), "Use: --time t");
    String decay = "L,t,rho\n8,1,0.9\n8,100,0.1\n";
    assertRefused(decay, columns("t", "rho", null), "Use: --time t, in place of --control");
    assertThat(read(decay, columns("2", "rho", null))).hasSize(2);
    assertThat(told()).contains("use --time");
  }

  @Test
  void aReducedTemperatureIsNoTime() throws IOException {
    assertThat(read("L,t,m\n8,0.001,0.9\n8,0.5,0.1\n", columns("t", "m", null))).hasSize(2);
    assertThat(told()).doesNotContain("--time");
  }

  @Test
  void aLongSeriesIsThinnedAndANegativeTimeRefused() throws IOException {
    String text =
        IntStream.range(0, 20_000).mapToObj(t -> t + " 0.5\n").collect(Collectors.joining());
    assertThat(read(text, inTime(null, "1", "2"))).hasSizeBetween(1000, 1200);
    assertRefused("-1 0.5\n2 0.4\n", inTime(null, "1", "2"), "t.txt:1", "is not a time");
  }

  @Test
  void aFileWithOnlyItsHeaderIsLeftOutWithAWarning() throws IOException {
    List<String> files =
        List.of(
            write("L8.txt", "#t rho\n"),
            write("L16.txt", "#t rho\n0 1\n10 0.4\n"),
            write("L32.txt", "#t rho\n0 1\n10 0.6\n"),
            write("L64.txt", "t rho\n"),
            write("L128.txt", ""));

    assertThat(readFiles(files, inTime(null, "t", "rho")))
        .containsExactlyInAnyOrderElementsOf(series(16, 1, 32, 1));
    assertThat(told()).contains("L8.txt: there is no table", "L64.txt: there", "L128.txt: there");
  }

  @Test
  void rowsAreCountedWhereNoColumnHasTheTime() throws IOException {
    List<TableSample> expected =
        List.of(
            new TableSample(1, 0.5, 0, 1, Double.NaN),
            new TableSample(1, 0.5, 1, 0.4, Double.NaN),
            new TableSample(1, 0.75, 0, 1, Double.NaN),
            new TableSample(1, 0.75, 1, 0.6, Double.NaN));
    List<String> files =
        List.of(write("p0.5.txt", "1\n0.4\n"), write("p0.75.txt", "rho\n1\n\n0.6\n"));

    assertThat(
            List.of(
                readFiles(files, inTime("p", "row", "1")),
                read("# p = 0.5\n1\n0.4\n# p = 0.75\n1\n0.6\n", inTime("p", "row", "1")),
                read("p,rho\n0.5,1\n0.75,1\n0.5,0.4\n0.75,0.6\n", inTime("p", "row", "rho")),
                read("rho_0.5,rho_0.75\n1,1\n0.4,0.6\n", inTime("p", "row", "rho_{p}")),
                read(
                    "p,row,rho\n0.5,0,1\n0.5,1,0.4\n0.75,0,1\n0.75,1,0.6\n",
                    inTime("p", "row", "rho"))))
        .allSatisfy(found -> assertThat(found).containsExactlyInAnyOrderElementsOf(expected));
    assertRefused("1\n0.4\n", inTime(null, "1", "2"), "use --time row");
    assertRefused("1\n0.4\n0.3x\n0.2\n", inTime(null, "row", "1"), "t.txt:3");
  }

  @Test
  void runsWithTimesOfTheirOwnAreNotMixedInSilence() throws IOException {
    String first = "t,n\n0,1\n1.3,2\n2.7,3\n";

    read(first + "0,1\n1.3,1\n2.7,2\n", inTime(null, "t", "n"));
    assertThat(told()).doesNotContain("start again");
    read(first + "0,1\n0.8,2\n1.9,1\n", inTime(null, "t", "n"));
    assertThat(told()).contains("write all runs at the same times");
  }

  @Test
  void runsThatEndEarlyAreNotAveragedInSilence() throws IOException {
    String runs = "run,t,n\n1,0,1\n1,1,2\n2,0,1\n2,1,3\n3,0,1\n";

    read(runs + "3,1,0\n", inTime(null, "t", "n"));
    assertThat(told()).doesNotContain("survivors");
    read(runs, inTime(null, "t", "n"));
    assertThat(told()).contains("begins with 3 runs, but has 2 at time 1", "survivors");
  }
}
