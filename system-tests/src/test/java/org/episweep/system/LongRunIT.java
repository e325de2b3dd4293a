package org.episweep.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import org.episweep.system.plugin.CachingFiles;
import org.junit.jupiter.api.Test;

/** What a run shows and survives while it is going. */
class LongRunIT extends SystemTest {
  @Test
  void theReportAndTheStatusKeepUpWithARun() throws Exception {
    gate.holdOneTask();
    Child driver =
        runWithOnly(
            "--out",
            campaign,
            "--master",
            "local[2]",
            "--conf",
            "spark.episweep.upkeepSeconds=0.5");
    awaitHeld(driver);
    driver.await("estimates", () -> Files.exists(campaign.resolve("analysis/estimates.txt")));
    assertThat(campaign.resolve("analysis/report.html")).exists();
    Pattern live =
        Pattern.compile("(?s)running.*pace: +\\d.*time left: +\\d.*The latest analysis.*infected");
    driver.await(
        "a pace",
        () ->
            live.matcher(box.episweep("status", campaign, "--jars", Project.PLUGIN).exits(0).out())
                .find());
    gate.release();
    assertThat(driver.exits(0).err()).doesNotContain("could not");
    assertCleanRows();
    assertCleanTables();
  }

  @Test
  void staleListingsLoseNoFileAndNarrowVectorsAreNamed() throws Exception {
    Child driver =
        box.start(
            Map.of("EPISWEEP_JAVA_OPTS", Sandbox.QUICK_JVM + " -XX:MaxVectorSize=16"),
            Project.LAUNCHER,
            "run",
            CONFIG,
            "--jars",
            Project.PLUGIN,
            "--no-analysis",
            "--out",
            "cached://" + campaign,
            "--conf",
            "spark.hadoop.fs.cached.impl=" + CachingFiles.class.getName());
    assertThat(driver.exits(0).err()).containsOnlyOnce("lacks the vector path");
    assertCleanRows();
  }
}
