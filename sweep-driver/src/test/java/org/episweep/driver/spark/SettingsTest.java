package org.episweep.driver.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private final SparkConf conf =
      new SparkConf(false).setMaster("yarn").set("spark.executor.cores", "4");

  @Test
  void upperLimitsOfDynamicAllocationAreNotCores() {
    conf.set("spark.dynamicAllocation.enabled", "true")
        .set("spark.dynamicAllocation.maxExecutors", "10000")
        .set("spark.cores.max", "40000");
    assertThat(Resources.ofCluster(conf).cores()).isEqualTo(16);
    conf.set("spark.dynamicAllocation.minExecutors", "5");
    assertThat(Resources.ofCluster(conf).cores()).isEqualTo(20);
    conf.set("spark.dynamicAllocation.initialExecutors", "50");
    assertThat(Resources.ofCluster(conf).cores()).isEqualTo(200);
  }

  @Test
  void executorsGetTheLaunchersOptionsBeforeTheSites() {
    ExecutorOptions.addTo(conf.set("spark.executor.defaultJavaOptions", "-Dsite=1"));
    assertThat(conf.get("spark.executor.defaultJavaOptions"))
        .startsWith("-XX:Tier4")
        .contains("-XX:PerMethodTrapLimit")
        .endsWith("-XX:+UseParallelGC -Dsite=1");
  }

  @Test
  void aChosenCollectorStaysTheOnlyOne() {
    ExecutorOptions.addTo(conf.set("spark.executor.extraJavaOptions", "-XX:+UseG1GC"));
    assertThat(conf.get("spark.executor.defaultJavaOptions")).doesNotContain("GC");
  }

  @Test
  void aMastersPasswordIsNotRecorded() {
    try (Cluster cluster =
        new Cluster(
            Map.of("spark.master", "spark://ana:word@127.0.0.1:7077"), List.of(), List.of())) {
      assertThat(cluster.master()).isEqualTo("spark://127.0.0.1:7077");
    }
  }
}
