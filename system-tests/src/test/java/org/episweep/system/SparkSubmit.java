package org.episweep.system;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Does what bin/spark-submit does: Spark's launcher makes the command, and it is run. */
record SparkSubmit(Sandbox box, Path home, Map<String, ?> variables) {
  static Map<String, Object> environment(Path home, String host) {
    return Map.of("SPARK_HOME", home, "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", host);
  }

  Child start(Object... arguments) throws Exception {
    Map<String, Object> environment = new HashMap<>(environment(home, "127.0.0.1"));
    environment.put("SPARK_SUBMIT_OPTS", Sandbox.QUICK_JVM);
    environment.putAll(variables);
    String printed =
        box.start(
                environment,
                Project.JAVA,
                "-cp",
                home + "/jars/*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit",
                arguments)
            .exits(0)
            .out();
    String command = printed.substring(printed.indexOf("\0\n") + 2);
    return box.start(environment, List.of(command.split("\0")));
  }
}
