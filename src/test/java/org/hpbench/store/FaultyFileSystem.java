package org.hpbench.store;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** Local files under the scheme "faulty", where changes cease after a count, as after a kill. */
public final class FaultyFileSystem extends RawLocalFileSystem {
  static final Map<String, String> SETTINGS =
      Map.of("fs.faulty.impl", FaultyFileSystem.class.getName());
  static final AtomicInteger CHANGES_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  private static void change(Path path) throws IOException {
    if (!path.toString().contains(Layout.LOCKS) && CHANGES_LEFT.getAndDecrement() <= 0) {
      throw new IOException("No space left on device");
    }
  }

  /** The inherited method starts a process for each file. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    change(to);
    if (getFileStatus(from).isDirectory()) {
      throw new IOException("an object store cannot rename folders");
    }
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    change(path);
    return super.delete(path, recursive);
  }
}
