package org.episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RefusalTest extends CampaignFixture {
  @Test
  void badInputCreatesNothing() {
    attempt("a", OUTBREAK.replace("lambda", "lamda")).isRefused("config.yaml:5", "'lambda'");
    attempt("a", OUTBREAK, "--master=locale").isRefused("--master locale");
    attempt("a", OUTBREAK, "--time-limit=5").isRefused("--time-limit", "90s");
    attempt("a", OUTBREAK, "--jars=absent.jar").isRefused("absent.jar: no such file");
    attempt("a", VACCINATION, "series_points=1e6").isRefused("series_points", "100000");
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @Test
  void aLatticeTooLargeForTheHeapIsRefusedWithTheSettingThatHelps() {
    attempt("a", VACCINATION, "L=32000")
        .isRefused("not enough memory", "L=32000", "EPISWEEP_MEMORY=");
    attempt("a", VACCINATION, "L=32000", "--master=spark://127.0.0.1:1")
        .isRefused("spark.executor.memory=");
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @Test
  void aDirectoryThatHoldsSomethingElseIsLeftAlone() throws IOException {
    Path thesis =
        Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("thesis.tex"), "text");
    attempt("a", OUTBREAK).isRefused("not empty");
    attempt("a/thesis.tex", OUTBREAK).isRefused("a file");
    Cli.run("analyze", thesis.getParent()).isRefused("not a campaign");
    Cli.run("status", folder.resolve("b")).isRefused("no such directory");
    Path manifest =
        Files.writeString(folder.resolve("a/manifest.json"), "{\"name\": \"a web app\"}");
    attempt("a", OUTBREAK).isRefused("not the manifest");
    assertThat(thesis.getParent().toFile().listFiles())
        .containsExactlyInAnyOrder(thesis.toFile(), manifest.toFile());
  }

  @Test
  void anotherModelAndANewerFormatAreRefused() throws IOException {
    Path campaign = run("a", OUTBREAK, "--no-analysis");
    attempt("a", VACCINATION).isRefused("a campaign of sir-outbreak, not of sis-vaccination");
    Cli.run("analyze", campaign, "--config", config(VACCINATION))
        .isRefused("a campaign of sir-outbreak");
    Path manifest = campaign.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"format_version\": 2", "\"format_version\": 3"));
    attempt("a", OUTBREAK).isRefused("format version 3");
    for (String command : new String[] {"analyze", "status", "export", "replay"}) {
      Cli.run(command, campaign).isRefused("format version 3");
    }
  }

  @Test
  void unknownCommandsAndModelsGetASuggestion() {
    Cli.run("analyse", "x").isRefused("analyze");
    Cli.run("models", "sir-mixng").isRefused("'sir-mixing'");
    Cli.run().isRefused("Usage:");
  }
}
