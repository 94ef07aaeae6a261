package org.hpbench.store;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local file system, for a process that is to be killed. The thread that comes to change number
 * {@code stall.count} among those that match {@code stall.at} says so, and stops for good.
 */
public final class StallingFiles extends LocalFiles {
  public static final String STALLED = "stalled at ";

  private static final AtomicInteger MATCHES = new AtomicInteger();

  private void pass(String verb, Path path) {
    String change = verb + " " + path;
    if (change.matches(getConf().get("stall.at"))
        && MATCHES.incrementAndGet() == getConf().getInt("stall.count", 0)) {
      System.out.println(STALLED + change);
      while (true) {
        LockSupport.park();
      }
    }
  }

  @Override
  protected OutputStream createOutputStreamWithMode(Path path, boolean append, FsPermission mode)
      throws IOException {
    OutputStream out = super.createOutputStreamWithMode(path, append, mode);
    pass("write", path);
    return out;
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    pass("rename", to);
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    pass("delete", path);
    return super.delete(path, recursive);
  }
}
