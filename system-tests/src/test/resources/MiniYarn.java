import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** A resource manager and a node manager. Run from source, as only slow tests have its jars. */
public class MiniYarn {
  /** Takes the path of the yarn-site.xml to write. */
  public static void main(String[] arguments) throws Exception {
    // YARN's own threads would keep a failed start alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(1);
            });
    YarnConfiguration settings = new YarnConfiguration();
    settings.set("yarn.nodemanager.disk-health-checker.enable", "false");
    settings.set("yarn.nodemanager.vmem-check-enabled", "false");
    settings.set("yarn.nodemanager.pmem-check-enabled", "false");
    settings.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "16384");
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.set("yarn.scheduler.capacity.root.default.capacity", "100");
    settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1.0");
    MiniYARNCluster yarn = new MiniYARNCluster("test", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    yarn.waitForNodeManagersToConnect(120_000);
    Configuration site = new Configuration(false);
    for (String key : new String[] {"address", "scheduler.address", "webapp.address"}) {
      site.set("yarn.resourcemanager." + key, yarn.getConfig().get("yarn.resourcemanager." + key));
    }
    try (OutputStream out = Files.newOutputStream(Path.of(arguments[0]))) {
      site.writeXml(out);
    }
    System.out.println("YARN is ready.");
    Thread.sleep(Long.MAX_VALUE);
  }
}
