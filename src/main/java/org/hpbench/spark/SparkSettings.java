package org.hpbench.spark;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.jspecify.annotations.Nullable;

/**
 * Spark's settings, gathered without starting Spark. Later sources win: the file that the system
 * property {@code hpbench.spark.conf} names, system properties (which is how {@code spark-submit}
 * passes its own), and the command line.
 */
public final class SparkSettings {
  private static final String MASTER = "spark.master";
  private static final String HADOOP = "spark.hadoop.";
  private static final String MASTER_URL =
      "local(\\[(\\*|[1-9]\\d{0,4})(\\s*,\\s*\\d+)?])?|local-cluster\\[.*]|yarn|\\w+://.+";

  private static final Param<Double> WARM_UP =
      Param.real(
          "spark.hpbench.warmUpSeconds",
          10,
          Range.closed(0, 3600),
          "The most time to warm each JVM");

  private final Map<String, String> values;
  private final double warmUpSeconds;

  private SparkSettings(Map<String, String> values) {
    this.values = values;
    this.warmUpSeconds =
        WARM_UP.parse(values.getOrDefault(WARM_UP.name(), WARM_UP.describeDefault()));
  }

  /**
   * Reads and checks the settings.
   *
   * @param overrides each as KEY=VALUE
   */
  public static SparkSettings gather(@Nullable String master, List<String> overrides) {
    Map<String, String> values = new TreeMap<>();
    values.put(MASTER, "local[*]");
    values.put("spark.ui.enabled", "false");
    values.put("spark.ui.showConsoleProgress", "false");
    copy(fromFile(), values);
    copy(System.getProperties(), values);
    // What spark-submit calls an application without --name; ours has the job's name in it.
    values.remove("spark.app.name", "org.hpbench.cli.Main");
    for (String override : overrides) {
      String[] sides = override.split("=", 2);
      if (sides.length < 2 || !sides[0].strip().startsWith("spark.")) {
        throw new BadInputException("--conf takes spark.KEY=VALUE, not " + Names.quote(override));
      }
      values.put(sides[0].strip(), sides[1]);
    }
    if (master != null) {
      values.put(MASTER, master);
    }
    SparkSettings settings = new SparkSettings(values);
    if (!settings.master().matches(MASTER_URL)) {
      throw new BadInputException(
          "the master must be local, local[N], local[*], yarn or a URL such as spark://HOST:7077, not "
              + Names.quote(settings.master()));
    }
    if (settings.isLocal()) {
      values.putIfAbsent("spark.driver.host", "127.0.0.1");
      values.putIfAbsent("spark.driver.bindAddress", "127.0.0.1");
    } else if (System.getProperty("hpbench.jars") != null) {
      // Without spark-submit, nothing else brings our classes to the executors.
      for (String jar : System.getProperty("hpbench.jars").split(File.pathSeparator, -1)) {
        values.merge("spark.jars", Path.of(jar).toUri().toString(), (a, b) -> a + "," + b);
      }
    }
    return settings;
  }

  private static Properties fromFile() {
    Properties properties = new Properties();
    String file = System.getProperty("hpbench.spark.conf");
    if (file != null) {
      try (Reader in = Files.newBufferedReader(Path.of(file))) {
        properties.load(in);
      } catch (IOException | IllegalArgumentException fault) {
        throw new BadInputException(file + ": cannot be read: " + fault);
      }
    }
    return properties;
  }

  private static void copy(Properties from, Map<String, String> to) {
    for (String key : from.stringPropertyNames()) {
      if (key.startsWith("spark.")) {
        to.put(key, from.getProperty(key).strip());
      }
    }
  }

  public String master() {
    return values.getOrDefault(MASTER, "");
  }

  /** Whether tasks run in the driver's own JVM. */
  boolean isLocal() {
    return master().matches("local(\\[.*)?");
  }

  /** Whether the driver runs on a node of the cluster, in a folder that the cluster made for it. */
  public boolean driverIsOnCluster() {
    // In its pod, the driver is submitted a second time, in client mode.
    return "cluster".equals(values.get("spark.submit.deployMode"))
        || "true".equals(values.get("spark.kubernetes.submitInDriver"));
  }

  /** The cores that the application asks for, which may arrive long after its start; or 0. */
  int requestedCores() {
    if (isLocal()) {
      return 0;
    }
    if (master().startsWith("spark://")) {
      return count("spark.cores.max", 0);
    }
    boolean elastic = Boolean.parseBoolean(values.get("spark.dynamicAllocation.enabled"));
    int executors =
        count(elastic ? "spark.dynamicAllocation.maxExecutors" : "spark.executor.instances", 0);
    return executors * count("spark.executor.cores", 1);
  }

  /** Spark judges the value itself. A huge one only means "no limit". */
  private int count(String key, int otherwise) {
    String value = values.getOrDefault(key, "").strip();
    return value.matches("\\d{1,4}") ? Integer.parseInt(value) : otherwise;
  }

  /** The {@code spark.hadoop.*} settings without that prefix, for the store's file system. */
  public Map<String, String> hadoop() {
    Map<String, String> hadoop = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          if (key.startsWith(HADOOP)) {
            hadoop.put(key.substring(HADOOP.length()), value);
          }
        });
    return hadoop;
  }

  /** The longest that an executor warms up before it starts on a job's first batch. */
  public double warmUpSeconds() {
    return warmUpSeconds;
  }

  Map<String, String> values() {
    return values;
  }
}
