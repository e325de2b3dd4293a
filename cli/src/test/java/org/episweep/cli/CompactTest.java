package org.episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactTest extends CampaignFixture {
  private static final String SAVE_OFTEN = "--conf=spark.episweep.saveIntervalSeconds=1e-9";

  private Path inManyFiles(String name) {
    return run(name, OUTBREAK, "realizations=8", SAVE_OFTEN, "--no-analysis");
  }

  private static List<Path> files(Path campaign) throws IOException {
    return filesBelow(campaign.resolve("realizations"));
  }

  @Test
  void smallFilesBecomeOneWithTheSameRowsAndTables() throws IOException {
    Path campaign = run("a", VACCINATION, "realizations=20", SAVE_OFTEN);
    List<String> rows = Cli.rows(campaign, "--series");
    String series = table(campaign, "series");
    String everyValue = "select sum(hash(r))::varchar from {rows} r";
    Object values = new DuckDb(campaign).query(everyValue);
    assertThat(files(campaign)).hasSize(80);

    assertThat(Cli.ok("compact", campaign).out())
        .containsPattern("before: +80\\s+files now: +1\\s");
    assertThat(files(campaign)).hasSize(1);
    assertThat(new DuckDb(campaign).query(everyValue)).isEqualTo(values);
    assertThat(Cli.rows(campaign, "--series")).isEqualTo(rows);
    Cli.ok("analyze", campaign);
    assertThat(table(campaign, "series")).isEqualTo(series);
    assertThat(attempt("a", VACCINATION, "realizations=21", "--no-analysis").err())
        .contains("32 of 672 rows");
  }

  @Test
  void largeRowGroupsAreCopiedAndEachIsChecked() throws IOException {
    String[] large = {"L=16", "realizations=60000", "--no-analysis"};
    Path campaign = run("a", OUTBREAK, "L=16", "realizations=10", "--no-analysis");
    run("a", OUTBREAK, large);
    String everyValue = "select sum(hash(r))::varchar from {rows} r";
    Object values = new DuckDb(campaign).query(everyValue);
    Cli.ok("compact", campaign);
    // The second merge finds a large group to copy, whatever the tasks were.
    run("a", OUTBREAK, "L=8", "--no-analysis");
    Cli.ok("compact", campaign);
    assertThat(new DuckDb(campaign).query(everyValue + " where L = 16")).isEqualTo(values);
    Path merged = files(campaign).get(0);
    assertThat(
            new DuckDb(campaign)
                .number("select num_row_groups from parquet_file_metadata('" + merged + "')"))
        .isGreaterThan(1);
    Object[] replay = {
      "replay",
      campaign,
      "--where=L=16",
      "--where=lambda=0.2",
      "--realization=59999",
      "--out",
      folder.resolve("p.png")
    };
    Cli.ok(replay);

    byte[] bytes = Files.readAllBytes(merged);
    bytes[bytes.length / 2] ^= 1;
    Files.write(merged, bytes);
    assertThat(Cli.run("export", campaign, "--out", folder.resolve("rows.csv")).hasCode(1).err())
        .contains(merged + " is corrupt");
  }

  /** A kill leaves the merged file waiting beside all, some or none of its parts. */
  @ParameterizedTest
  @ValueSource(ints = {16, 7, 0})
  void anUnfinishedMergeCountsOnceAndTheNextRunFinishesIt(int partsLeft) throws IOException {
    Path campaign = inManyFiles("a");
    List<String> rows = Cli.rows(campaign);
    Map<Path, byte[]> parts = new HashMap<>();
    for (Path part : files(campaign).subList(0, partsLeft)) {
      parts.put(part, Files.readAllBytes(part));
    }
    Cli.ok("compact", campaign);
    Path merged = files(campaign).get(0);
    Files.move(merged, campaign.resolve(".episweep/merged").resolve(merged.getFileName()));
    for (Map.Entry<Path, byte[]> part : parts.entrySet()) {
      Files.write(part.getKey(), part.getValue());
    }

    assertThat(Cli.rows(campaign)).isEqualTo(rows);
    assertThat(Cli.ok("status", campaign).err()).isEmpty();
    assertThat(attempt("a", OUTBREAK, "realizations=8", "--no-analysis").err())
        .contains("0 of 96 rows")
        .doesNotContain("warning");
    assertThat(files(campaign)).containsExactly(merged);
  }

  @Test
  void anExportGoesOnWhenItsFilesAreMergedUnderIt() throws IOException {
    Path campaign = folder.resolve("a");
    for (int count = 1000; count <= 3000; count += 1000) {
      run("a", OUTBREAK, "realizations=" + count, "--no-analysis");
    }
    List<String> rows = Cli.rows(campaign);
    StringWriter out =
        new StringWriter() {
          @Override
          public void write(char[] text, int from, int length) {
            if (getBuffer().isEmpty()) {
              Cli.ok("compact", campaign);
            }
            super.write(text, from, length);
          }
        };
    assertThat(
            Main.execute(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "export",
                campaign.toString()))
        .isZero();
    assertThat(files(campaign)).hasSize(1);
    assertThat(out.toString().lines().sorted().toList().equals(rows))
        .as("the rows are the same")
        .isTrue();
  }

  @Test
  void aRunThatMakesManyFilesMergesThemItself() throws IOException {
    Path campaign = run("a", OUTBREAK, "realizations=200", SAVE_OFTEN);
    assertThat(files(campaign).size()).isLessThan(3);
    assertThat(table(campaign, "averages"))
        .isEqualTo(table(run("b", OUTBREAK, "realizations=200"), "averages"));
  }
}
