package org.episweep.driver.spark;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.serializer.KryoSerializer;
import org.episweep.driver.BadInputException;
import org.episweep.driver.CampaignException;
import org.jspecify.annotations.Nullable;

/** Spark as episweep uses it, started when it is first needed. */
public final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final SparkConf conf;
  private StopRequest stop = StopRequest.NEVER;
  private @Nullable JavaSparkContext context;

  /**
   * Settings from spark-submit apply unless the given ones replace them.
   *
   * @param jars what executors need, if spark-submit has not sent it already
   */
  public Cluster(
      Map<String, String> settings,
      List<String> jars,
      List<Class<? extends KryoRegistrator>> registrators) {
    conf = new SparkConf();
    settings.forEach(conf::set);
    conf.setIfMissing("spark.master", "local[*]")
        .setIfMissing("spark.app.name", "episweep")
        .setIfMissing("spark.scheduler.mode", "FAIR")
        .setIfMissing("spark.kryoserializer.buffer.max", "1g")
        .set("spark.ui.showConsoleProgress", "false")
        .set("spark.serializer", KryoSerializer.class.getName())
        .set("spark.kryo.registrationRequired", "true")
        .set("spark.kryo.referenceTracking", "true")
        .set(
            "spark.kryo.registrator",
            registrators.stream().map(Class::getName).collect(Collectors.joining(",")));
    if (conf.contains("spark.submit.deployMode")) {
      conf.setIfMissing("spark.log.level", "WARN");
    }
    Masters.requireKnown(master());
    if (Resources.isLocal(master())) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          // Otherwise a task that runs out of memory ends the process without a word.
          .setIfMissing("spark.executor.killOnFatalError.depth", "0")
          // A laptop that sleeps must not come back to find its only executor declared dead.
          .setIfMissing("spark.network.timeout", "10000000s");
    } else {
      ExecutorOptions.addTo(conf);
      if (!jars.isEmpty()) {
        conf.set("spark.jars", String.join(",", jars) + "," + conf.get("spark.jars", ""));
      }
    }
  }

  /** Lets a request end the wait for a cluster, which in a queue can take hours. */
  public Cluster stoppedBy(StopRequest request) {
    stop = request;
    return this;
  }

  /** The master's URL, without any user name and password in it. */
  public String master() {
    return conf.get("spark.master").replaceFirst("//[^/]*@", "//");
  }

  public Resources resources() {
    try {
      return Resources.of(conf);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bad Spark setting: " + e.getMessage());
    }
  }

  /** The most cores that are promised or already there. */
  public int cores() {
    return Math.max(resources().cores(), context().defaultParallelism());
  }

  /** A setting that is a positive number. */
  public double setting(String key, double otherwise) {
    String text = conf.get(key, Double.toString(otherwise));
    double value = NumberUtils.toDouble(text, Double.NaN);
    if (value > 0) {
      return value;
    }
    throw new BadInputException(key + " must be a positive number, not " + text);
  }

  public JavaSparkContext context() {
    if (context == null) {
      stop.check();
      context = Resources.isLocal(master()) ? start() : Jobs.await(this::start, stop);
    }
    return context;
  }

  private JavaSparkContext start() {
    conf.set(Jobs.GRACE, Double.toString(setting(Jobs.GRACE, Jobs.USUAL_GRACE)));
    Masters.requireReachable(master());
    JavaSparkContext started;
    try {
      started = new JavaSparkContext(conf);
    } catch (Exception e) {
      throw new CampaignException("Spark did not start on " + master() + ": " + e.getMessage(), e);
    }
    if (started.sc().isStopped()) {
      throw new CampaignException(
          master() + " did not accept the job; does it run Spark " + started.version() + " too?");
    }
    return started;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
