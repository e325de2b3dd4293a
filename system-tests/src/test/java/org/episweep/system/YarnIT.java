package org.episweep.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.episweep.system.plugin.Gate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The recipes for YARN, on a real resource manager and node manager. */
@Testbed
class YarnIT extends SystemTest {
  /** The jobs cannot start unless the recipe keeps the site's settings. */
  private static final String SPARK_DEFAULTS =
      """
      spark.yarn.jars local:%s/jars/*
      spark.yarn.stagingDir %s
      spark.ui.enabled false
      spark.driver.defaultJavaOptions -XX:TieredStopAtLevel=1
      spark.yarn.am.extraJavaOptions -XX:TieredStopAtLevel=1
      spark.executor.defaultJavaOptions -XX:TieredStopAtLevel=1 -Depisweep.scalar=true
      spark.episweep.graceSeconds 200
      spark.yarn.am.waitTime 600s
      spark.executorEnv.%s %s
      """;

  private SparkSubmit spark;

  @BeforeEach
  void startYarn() throws Exception {
    Path home = Servers.home(box, "spark-yarn", System.getProperty("spark.version"));
    String jars = Servers.home(box, "yarn", "3.4.1") + "/jars/*";
    box.isolate();
    Path site = box.folder("site");
    Files.writeString(
        site.resolve("spark-defaults.conf"),
        SPARK_DEFAULTS.formatted(
            home, box.folder("staging").toUri(), Gate.VARIABLE, gate.folder()));
    box.start(
            Map.of(),
            Project.JAVA,
            Sandbox.QUICK_JVM,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + box.folder("tmp"),
            "-cp",
            jars,
            Project.RESOURCES.resolve("MiniYarn.java"),
            site.resolve("yarn-site.xml"))
        .awaitOutput("YARN is ready");
    spark = new SparkSubmit(box, home, Map.of("HADOOP_CONF_DIR", site, "SPARK_CONF_DIR", site));
  }

  @Test
  void aCampaignStopsInEitherModeAndGoesOnInTheOther() throws Exception {
    gate.holdOneTask();
    Child client = submit(List.of(), CONFIG);
    awaitHeld(client);
    client.signal("TERM");
    client.exits(143);
    assertThat(Rows.of(campaign))
        .isNotEmpty()
        .hasSize(POINTS_PER_RUN * gate.processes(Gate.Event.FINISHED).size());

    List<Object> inCluster = List.of("--deploy-mode", "cluster", "--files", CONFIG);
    gate.holdOneTask();
    assertThat(submit(inCluster, CONFIG.getFileName(), "--time-limit", "1s").exits(0).err())
        .contains("final status: SUCCEEDED");
    assertThat(Project.files(box.path("target")).stream().map(Path::toString))
        .anyMatch(path -> path.matches(".*container_\\d+_0002_01_.*"))
        .noneMatch(path -> path.matches(".*container_\\d+_0002_02_.*"));
    assertThat(Rows.of(campaign)).hasSizeLessThan(ROWS);

    gate.release();
    submit(inCluster, CONFIG.getFileName()).exits(0);
    assertCleanRows();
    assertCleanTables();
  }

  private Child submit(List<Object> mode, Path config, Object... options) throws Exception {
    return spark.start(
        "--load-spark-defaults",
        "--properties-file",
        Project.ROOT.resolve("conf/cluster/yarn.properties"),
        "--num-executors",
        1,
        "--executor-cores",
        1,
        "--executor-memory",
        "1g",
        mode,
        "--jars",
        Project.PLUGIN,
        Project.JAR,
        "run",
        config,
        "--out",
        campaign,
        options);
  }
}
