package org.hpbench.cli;

import java.nio.file.Path;
import org.hpbench.spark.SparkSettings;
import org.hpbench.spark.SubmittedFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that starts Spark. */
final class SparkOptions extends StoreOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master (default: local[*], all local cores).")
  @Nullable String master;

  @Override
  SparkSettings spark() {
    return SparkSettings.gather(master, settings);
  }

  /** Also finds a file that came with spark-submit's --files. */
  Path locate(Path file) {
    return SubmittedFiles.locate(file, spark());
  }
}
