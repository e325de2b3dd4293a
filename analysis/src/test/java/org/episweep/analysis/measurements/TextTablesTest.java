package org.episweep.analysis.measurements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.table.read.InputTable;
import org.episweep.driver.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTablesTest extends TablesFixture {
  private static final Columns NAMED = withErrors("L", "p", "P", "err");
  private static final Columns NUMBERED = withErrors("1", "2", "3", "4");
  private static final TableSample FIRST = new TableSample(8, 0.5, 0.25, 0.001);
  private static final TableSample SECOND = new TableSample(16, 0.6, -1.5, 0.02);
  private static final String HEADER = "L p P err\n";
  private static final String ROW = "8 0.5 0.25 0.001\n";
  private static final String ROWS = ROW + "16 0.6 -1.5 0.02\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + ROWS,
        "# L p P err\n# more words\n" + ROWS,
        "## Columns: L, p, P, Err\n" + ROWS,
        "% L p P err\n  8   .5   2.5E-01   1.0D-3  ! first\n 16 +0.6 -.15+001 2d-2 # last",
        "L,p,P,err\r\n8,0.5,0.25,0.001\r\n16,0.6,-1.5,0.02\r\n",
        "L, p, P, err,\n8, 0.5, 0.25, 0.001,\n16, 0.6, -1.5, 0.02\n",
        "sep=;\nRun 3 of 12;;;\n;;;\nL;p;P;ERR\n8;0,5;0,25;1,0E-03\n;;;\n16;0,6;-1,5;0,02\nThe end;;;\n",
        "\"L\",\"p\",\"P\",\"err\"\n\"8\",\"0,5\",\"0,25\",\"0,001\"\n\"16\",\"0,6\",\"-1,5\",\"0,02\"\n",
        "L p P err\n8 0,5 0,25 0,001\n16 0,6 −1,5 0,02\n",
        "L\tp\tmy note\tP\terr\n8\t0.5\t\t0.25\t0.001\n16\t0.6\tgood run\t-1.5\t0.02\n",
        "L\tp\tP\terr\n8\t\t0.5\t0.25\t0.001\n16\t0.6\t-1.5\t0.02\n",
        ",err,P,p,L,note\n0,0.001,0.25,0.5,8.0,\"a, \"\"b\"\"\nc\"\n1,0.02,-1.5,0.6,16.0,\n",
        "\"L\" \"p\" \"P\" \"err\"\n\"1\" 8 0.5 0.25 0.001\n\"2\" 16 0.6 -1.5 0.02\n",
        "| L | p | P | err |\n|---|---|---|---|\n| 8 | 0.5 | 0.25 | 0.001 |\n| 16 | 0.6 | -1.5 | 0.02 |\n",
        "Results for L = 8 and 16 with 1000 runs\nL p P err\nsites - - -\n"
            + ROW
            + HEADER
            + "16 0.6 -1.5 0.02"
      })
  void readsTablesHoweverTheyAreWritten(String text) throws IOException {
    assertThat(read(text, NAMED)).containsExactly(FIRST, SECOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsByteOrderMarks(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t"), "\uFEFFL λ P err\n" + ROWS, Charset.forName(charset));
    assertThat(readFiles(List.of(file.toString()), withErrors("l", "λ", "3", "ERR")))
        .containsExactly(FIRST, SECOND);
  }

  @Test
  void accountsForEveryLine() throws IOException {
    String text =
        "My title\n# a comment\n\n"
            + HEADER
            + ROWS
            + "16 0.7 nan nan\n"
            + ROW
            + "8 0.5 0.251 0.002\n8 0.9 1 0\nBye\n";
    assertThat(read(text, NUMBERED)).hasSize(4);
    assertThat(String.join("\n", notes))
        .contains("line 1: title", "line 2: comment", "line 3: empty", "line 4: header")
        .contains(
            "line 7: left out, for lack", "line 8: left out, being identical", "line 9: averaged")
        .contains("line 10: the error is zero", "line 11: text below");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "t.txt: there is no table"),
        arguments(HEADER, "t.txt: there is no table in this file, as no line holds a number"),
        arguments("0.5\n0.4\n", "t.txt: no line holds two numbers"),
        arguments(ROWS, "t.txt:1: --control p: no line above"),
        arguments(
            "L p P error\n" + ROWS, "t.txt:1: --error: unknown column 'err'; did you mean 'error'"),
        arguments("L p P err err\n8 0.5 0.2 0.1 0.3\n", "t.txt:1: --error: 'err' names both"),
        arguments("L p Q err\n" + ROWS, "--control and --value are both column 2"),
        arguments("L p P my err\n" + ROWS, "t.txt:1: this header has 5 names, but the rows have 4"),
        arguments("L,p,P,err\n8,0,5,0,25,0,01\n", "decimal commas need semicolons"),
        arguments(HEADER + ROWS + "32 0.6\n", "t.txt:4: this row has 2 cells, but line 2 has 4"),
        arguments(HEADER + "32 0.6 0.1 0.1 0.1\n" + ROWS, "t.txt:2: this row has 5 cells"),
        arguments(
            HEADER + "8 0.4 0.2O 0.01\n" + ROWS,
            "t.txt:2: '0.2O' in column 3 (--value) is not a number"),
        arguments(
            HEADER + ROW + "job was killed\n" + ROWS, "t.txt:3: 'job was killed' is not a row"),
        arguments(HEADER + ROW + "# L P p err\n" + ROWS, "t.txt:3: the columns change their order"),
        arguments(
            HEADER + ROWS + "8 0.7 0.2 -0.01\n",
            "t.txt:4: '-0.01' in column 4 (--error) is negative"),
        arguments(
            HEADER + ROWS + "0 0.7 0.2 0.01\n", "t.txt:4: '0' in column 1 (--size) is not a size"),
        arguments(HEADER + ROWS + "8 NaN 0.2 0.01\n", "t.txt:4: 'NaN' in column 2 (--control)"),
        arguments(
            HEADER + ROWS + "1,024 0.7 0.2 0.01\n",
            "t.txt:4: the table has both 0.5 in line 2 and 1,024"),
        arguments(
            HEADER + ROWS + "8 0.5 0.3 0.001\n", "t.txt:4: size 8 and control 0.5 are also at"),
        arguments("L,p,P,err\n8,\"0.5,0.25,0.001\n", "t.txt:2: a quote is opened"),
        arguments(HEADER + "9".repeat(100_001), "t.txt:2: the line is longer than the limit"),
        arguments(HEADER + "\n".repeat(InputTable.MAX_ROWS), "more lines than the limit"),
        arguments(
            IntStream.rangeClosed(0, MeasurementReader.MAX_POINTS)
                .mapToObj(control -> "8 " + control + " 0.2 0.1\n")
                .collect(Collectors.joining("", HEADER, "")),
            "more points than the limit"),
        arguments(
            IntStream.rangeClosed(1, MeasurementReader.MAX_SIZES + 1)
                .mapToObj(size -> size + " 0.5 0.2 0.1\n")
                .collect(Collectors.joining("", HEADER, "")),
            "more sizes than the limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void refusesWithFileLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text, NAMED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatNumberedColumnsWouldMisread() {
    assertThatThrownBy(() -> read("8,0,5,0,25,0,01\n", NUMBERED))
        .hasMessageContaining("decimal commas");
    assertThatThrownBy(() -> read("0.5 0.2 0.1\n", NUMBERED)).hasMessageContaining("from 1 to 3");
  }

  @ParameterizedTest
  @CsvSource({
    "order_L128.dat,",
    "order_L128.dat,L",
    "run2_l=0128_p0.5.dat,L",
    "orderL128x128.csv,",
    "final-128.txt,",
    "L128/order.dat,",
    "L64/order_L128.dat,",
    "L2_N128.dat,N"
  })
  void findsTheSizeInTheName(String name, String label) throws IOException {
    String file = write(name, "# p P err\n0.5 0.25 0.001\n");
    assertThat(readFiles(List.of(file), withErrors(label, "p", "P", "err")))
        .containsExactly(new TableSample(128, 0.5, 0.25, 0.001));
    assertThat(notes).singleElement().asString().contains("of size 128");
  }

  @ParameterizedTest
  @CsvSource({
    "run2_128.dat,,ambiguous",
    "L64_L128.dat,L,ambiguous",
    "L1k.dat,,ambiguous",
    "p0.59.dat,,ambiguous",
    "order.dat,,no column holds",
    "model2.dat,L,no column named 'L'"
  })
  void refusesNamesThatLeaveTheSizeOpen(String name, String label, String message)
      throws IOException {
    String file = write(name, "0.5 0.25 0.001\n");
    assertThatThrownBy(() -> readFiles(List.of(file), withErrors(label, "1", "2", "3")))
        .hasMessageContainingAll(name, message);
  }

  @Test
  void prefersAColumnOfSizesToTheName() throws IOException {
    String file = write("results2.dat", HEADER + ROWS);
    assertThat(readFiles(List.of(file), withErrors(null, "p", "P", "err")))
        .containsExactly(FIRST, SECOND);
  }

  @Test
  void refusesAFilePastTheLimitUnread() throws IOException {
    String file = write("huge.dat", ROWS);
    try (RandomAccessFile sparse = new RandomAccessFile(file, "rw")) {
      sparse.setLength((InputTable.MAX_MEGABYTES << 20) + 1);
    }
    assertThatThrownBy(() -> readFiles(List.of(file), NUMBERED))
        .hasMessageContaining("limit of 128 MB");
  }

  @Test
  void manyOrdinaryFilesShareOneLine() throws IOException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      String gap = i < 5 ? "0.7 nan nan\n" : "";
      files.add(write(i + "_L" + (8 << i % 2) + ".dat", "# p P err\n" + i + " 0.5 0.1\n" + gap));
    }
    Measurements read = MeasurementReader.read(files, NAMED, List.of());
    assertThat(read.notes())
        .hasSize(5)
        .startsWith("40 files: 40 rows of size 8, 16; 40 lines: header")
        .endsWith(
            "warning: likewise in 2 more files: left out, for lack of a finite value or error");
    assertThat(read.notes().get(1)).contains("0_L8.dat, line 3: left out");
    assertThat(read.byFile()).hasSize(45);
  }
}
