package org.episweep.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Spark master and two workers of one core each. */
final class StandaloneCluster implements AutoCloseable {
  /** Spark speculates only on another host, so the workers have different loopback addresses. */
  private static final List<String> WORKER_HOSTS = List.of("127.0.0.1", "127.0.0.2");

  private final Sandbox box;
  private final Path home;
  private final List<Child> workers = new ArrayList<>();
  private String url = "";

  StandaloneCluster(Path folder, String version) throws Exception {
    box = new Sandbox(folder);
    home = Servers.home(box, "spark", version);
  }

  /** A cluster in another's sandbox, and so in its network. */
  StandaloneCluster(Sandbox box, Path home) {
    this.box = box;
    this.home = home;
  }

  StandaloneCluster start() throws Exception {
    Child master = daemon("127.0.0.1", "master.Master", "--port", 0);
    url = master.awaitOutput("Starting Spark master at (spark://\\S+)\\s");
    for (String host : WORKER_HOSTS) {
      workers.add(
          daemon(
              host,
              "worker.Worker",
              "--cores",
              1,
              "--memory",
              "1g",
              "--work-dir",
              box.folder(host),
              url));
    }
    for (Child worker : workers) {
      worker.awaitOutput("Successfully registered with master");
    }
    return this;
  }

  /** The project's own properties for a standalone cluster, scaled down to this one. */
  List<String> options() {
    return Child.words(
        "--master", url,
        "--properties-file", Project.ROOT.resolve("conf/cluster/standalone.properties"),
        "--conf", "spark.executor.cores=1",
        "--conf", "spark.executor.memory=1g",
        "--conf", "spark.cores.max=2",
        "--conf", "spark.ui.enabled=false",
        "--conf", "spark.executor.defaultJavaOptions=" + Sandbox.QUICK_JVM);
  }

  Child submit(Sandbox client, Object... arguments) throws Exception {
    return new SparkSubmit(client, home, Map.of()).start(options(), arguments);
  }

  /** The executor with this process number, which a worker of this cluster must have started. */
  ProcessHandle executor(long pid) {
    return workers.stream()
        .flatMap(worker -> worker.process().descendants())
        .filter(process -> process.pid() == pid)
        .findAny()
        .orElseThrow(() -> new AssertionError(pid + " is no executor of this cluster"));
  }

  private Child daemon(String host, String name, Object... arguments) throws IOException {
    return box.start(
        SparkSubmit.environment(home, host),
        Project.JAVA,
        Sandbox.QUICK_JVM,
        "-Xmx256m",
        "-Dspark.master.rest.enabled=false",
        "-Djava.io.tmpdir=" + box.folder("tmp"),
        "-cp",
        home + "/jars/*",
        "org.apache.spark.deploy." + name,
        "--host",
        host,
        "--webui-port",
        0,
        arguments);
  }

  @Override
  public void close() {
    box.close();
  }
}
