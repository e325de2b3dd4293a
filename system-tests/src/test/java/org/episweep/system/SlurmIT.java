package org.episweep.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.episweep.system.plugin.Gate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The batch script under a real Slurm controller with two nodes. */
@Testbed
class SlurmIT extends SystemTest {
  private static final String SECOND_NODE = "127.0.0.2";
  private static final int HOUR = 3600;

  private final Map<String, Object> environment = new HashMap<>();
  private Child controller;

  @BeforeEach
  void startSlurm() throws Exception {
    box.isolate();
    Path work = box.folder("slurm");
    String settings = Files.readString(Project.RESOURCES.resolve("slurm.conf"));
    environment.put(
        "SLURM_CONF",
        Files.writeString(work.resolve("slurm.conf"), settings.replace("WORK", work.toString())));
    environment.put("EPISWEEP_HOME", Project.ROOT);
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put(Gate.VARIABLE, gate.folder());
    controller = slurm("/usr/sbin/slurmctld", "-D");
    controller.awaitOutput("Running as primary controller");
    for (String node : List.of("127.0.0.1", SECOND_NODE)) {
      slurm("/usr/sbin/slurmd", "-D", "-N", node);
    }
    controller.await(
        "two idle nodes",
        () -> slurm("sinfo", "-h", "-o", "%D %T").exits(0).out().contains("2 idle"));
  }

  @Test
  void aCampaignStopsOnASignalAndInTimeAndOutlivesANode() throws Exception {
    gate.holdOneTask();
    int cancelled = submit("--mem-per-cpu=4096");
    awaitInJob(cancelled, "a held task", this::isHeld);
    slurm("scancel", "--batch", "--signal=TERM", cancelled).exits(0);
    assertThat(logOf(cancelled, 143)).contains("Stopped on request");
    assertThat(Rows.of(campaign))
        .isNotEmpty()
        .hasSize(POINTS_PER_RUN * gate.processes(Gate.Event.FINISHED).size());

    // A held task never ends by itself, so only the limit can end this job.
    gate.holdOneTask();
    environment.put("EPISWEEP_MARGIN", HOUR - 45);
    assertThat(logOf(submit("--mem=4096"), 3)).contains("at the time limit");
    environment.remove("EPISWEEP_MARGIN");

    gate.holdOneTask();
    int job = submit("--mem=0");
    awaitInJob(job, "a held task", this::isHeld);
    failSecondNode();
    awaitInJob(job, "the loss of the node", () -> log(job).contains("Lost executor"));
    gate.release();
    logOf(job, 0);
    assertCleanRows();
    assertCleanTables();
  }

  /** The processes of a node die with it, and Slurm hears of that later. */
  private void failSecondNode() throws Exception {
    List<ProcessHandle> victims =
        box.isolatedProcesses().stream().filter(SlurmIT::isOnSecondNode).toList();
    assertThat(victims).as("a worker and its executor").hasSizeGreaterThanOrEqualTo(2);
    victims.forEach(ProcessHandle::destroyForcibly);
    slurm("scontrol", "update", "nodename=" + SECOND_NODE, "state=down", "reason=test").exits(0);
  }

  private static boolean isOnSecondNode(ProcessHandle process) {
    try {
      return Files.readString(
              Path.of("/proc/" + process.pid() + "/environ"), StandardCharsets.ISO_8859_1)
          .contains("SLURMD_NODENAME=" + SECOND_NODE);
    } catch (IOException ended) {
      return false;
    }
  }

  private String logOf(int job, int exitCode) throws Exception {
    controller.await(
        "the end of job " + job,
        () -> !state(job).matches("(?s).*JobState=(PENDING|RUNNING|COMPLETING).*"));
    assertThat(state(job)).as(log(job)).contains(" ExitCode=" + exitCode + ":0");
    return log(job);
  }

  private void awaitInJob(int job, String what, Callable<Boolean> condition) throws Exception {
    controller.await(
        what, () -> condition.call() || !state(job).matches("(?s).*JobState=(PENDING|RUNNING).*"));
    assertThat(condition.call()).as("%s, after%n%s", what, log(job)).isTrue();
  }

  private String state(int job) throws Exception {
    Thread.sleep(300);
    return slurm("scontrol", "show", "job", job).exits(0).out();
  }

  private String log(int job) throws IOException {
    Path log = box.path("slurm-" + job + ".out");
    return Files.exists(log) ? Files.readString(log) : "";
  }

  private boolean isHeld() throws IOException {
    return !gate.processes(Gate.Event.HELD).isEmpty();
  }

  /** Returns the job's number. */
  private int submit(String memory) throws Exception {
    Child sbatch =
        slurm(
            "sbatch",
            "--parsable",
            "--nodes=2",
            "--cpus-per-task=1",
            "--time=1:00:00",
            memory,
            Project.ROOT.resolve("conf/cluster/slurm.sh"),
            "run",
            CONFIG,
            "--jars",
            Project.PLUGIN,
            "--out",
            campaign,
            "--conf",
            "spark.executor.defaultJavaOptions=" + Sandbox.QUICK_JVM);
    return Integer.parseInt(sbatch.exits(0).out().strip());
  }

  private Child slurm(Object... command) throws IOException {
    return box.start(environment, command);
  }
}
