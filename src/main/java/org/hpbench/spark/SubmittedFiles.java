package org.hpbench.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Provenance;
import org.hpbench.store.Download;

/**
 * The files of {@code spark-submit --files}. YARN puts them into the folder of a driver that runs
 * on the cluster, but a standalone cluster only tells the driver their URIs.
 */
public final class SubmittedFiles {
  private SubmittedFiles() {}

  /**
   * Where the driver can read a file that the command line names. If that is a copy, the other
   * submitted files lie beside it.
   */
  public static Path locate(Path file, SparkSettings settings) {
    if (Files.exists(file)) {
      return file;
    }
    Map<String, URI> submitted = byName(settings.values().getOrDefault("spark.files", ""));
    if (submitted.containsKey(file.toString())) {
      return fetch(submitted, settings).resolve(file);
    }
    if (settings.driverIsOnCluster()) {
      throw new BadInputException(
          "%s: no such file on %s, where the driver runs; give it to spark-submit's --files, and"
                  .formatted(file, Provenance.HOST)
              + " name it here without a folder");
    }
    return file;
  }

  /** As on YARN, {@code URI#NAME} renames a file. */
  private static Map<String, URI> byName(String list) {
    Map<String, URI> files = new LinkedHashMap<>();
    for (String entry : list.split(",", -1)) {
      String text = entry.strip();
      if (!text.isEmpty()) {
        URI uri = uri(text);
        String name = uri.getFragment() == null ? uri.getPath() : uri.getFragment();
        files.put(name.substring(name.lastIndexOf('/') + 1), uri);
      }
    }
    return files;
  }

  private static URI uri(String text) {
    if (!text.matches("(?s)[a-zA-Z][-+.a-zA-Z0-9]+:/.*")) {
      return Path.of(text).toUri();
    }
    try {
      // Spark's scheme for a file that every node has.
      return URI.create(text.replaceFirst("^local:", "file:"));
    } catch (IllegalArgumentException malformed) {
      throw new BadInputException("spark.files: " + malformed.getMessage());
    }
  }

  private static Path fetch(Map<String, URI> files, SparkSettings settings) {
    Path folder = temporaryFolder();
    files.forEach(
        (name, uri) -> {
          Path copy = folder.resolve(name);
          copy.toFile().deleteOnExit();
          try {
            Download.copy(uri, copy, settings.hadoop());
          } catch (IOException | IllegalArgumentException fault) {
            throw new BadInputException(
                "%s, from --files, cannot be read on %s, where the driver runs: %s"
                    .formatted(uri, Provenance.HOST, fault.getMessage()));
          }
        });
    return folder;
  }

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("hpbench-files");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
