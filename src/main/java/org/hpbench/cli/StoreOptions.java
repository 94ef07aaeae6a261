package org.hpbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.spark.SparkSettings;
import org.hpbench.store.Store;
import picocli.CommandLine.Option;

/**
 * The options of every command that uses a store, whose file system Spark's settings may set up.
 */
class StoreOptions {
  static final String DEFAULT = "results";

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "The folder or URI of the tables (default: results).")
  String location = DEFAULT;

  @Option(
      names = "--conf",
      paramLabel = "KEY=VALUE",
      description = "A Spark setting, over those in conf/. May be repeated.")
  List<String> settings = new ArrayList<>();

  SparkSettings spark() {
    return SparkSettings.gather(null, settings);
  }

  Store store() {
    SparkSettings spark = spark();
    if (spark.driverIsOnCluster() && !location.matches("(?s)([a-zA-Z][-+.a-zA-Z0-9]+:)?/.*")) {
      throw new BadInputException(
          "in cluster deploy mode the store "
              + Names.quote(location)
              + " would lie in the driver's scratch folder; give --store a URI or an absolute path");
    }
    return Store.at(location, spark.hadoop());
  }
}
