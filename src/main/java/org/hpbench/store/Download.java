package org.hpbench.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** Copies a file from any Hadoop file system to this machine. */
public final class Download {
  private Download() {}

  /** The source's fragment, if any, is no part of its name. */
  public static void copy(URI source, Path target, Map<String, String> hadoopSettings)
      throws IOException {
    Configuration configuration = new Configuration();
    hadoopSettings.forEach(configuration::set);
    var path =
        new org.apache.hadoop.fs.Path(source.getScheme(), source.getAuthority(), source.getPath());
    try (InputStream in = path.getFileSystem(configuration).open(path)) {
      Files.copy(in, target);
    }
  }
}
