package org.hpbench.store;

import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.hpbench.analysis.Fit;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/** A folder of result tables on any Hadoop file system. Only {@link #lock} leads to a change. */
public final class Store {
  public static final List<Table<?>> TABLES =
      List.of(Tables.RUNS, Tables.STEPS, Tables.JOB_RUNS, Fit.TABLE);

  private static final int READ_ATTEMPTS = 4;

  private final Folder folder;

  private Store(Folder folder) {
    this.folder = folder;
  }

  /**
   * Opens a store, or the place for a new one.
   *
   * @param location a local path or a URI
   * @throws BadInputException if something else is there, or a store of another format
   */
  public static Store at(String location, Map<String, String> hadoopSettings) {
    Store store = new Store(Folder.at(location, hadoopSettings));
    store.checkFormat();
    return store;
  }

  private void checkFormat() {
    if (!folder.status("").map(FileStatus::isDirectory).orElse(true)) {
      throw new BadInputException(this + " is a file; a store is a folder");
    }
    if (exists()) {
      String format = folder.readText(Layout.FORMAT_FILE).strip();
      if (!format.equals(Integer.toString(Layout.FORMAT))) {
        throw new BadInputException(
            "%s has format %s, and this hpbench knows only format %s; use a newer hpbench"
                .formatted(this, Names.quote(format), Layout.FORMAT));
      }
    } else if (folder.list("").stream()
        .anyMatch(name -> !name.startsWith(".") && !name.equals(Layout.PRIVATE))) {
      throw new BadInputException(
          this + " is not a store and is not empty; name a store or a new folder with --store");
    }
  }

  public boolean exists() {
    return folder.exists(Layout.FORMAT_FILE);
  }

  /** Takes no lock, and so starts again if a job commits meanwhile. */
  public Snapshot snapshot() {
    for (int attempt = 1; ; attempt++) {
      long generation = Manifest.latestGeneration(folder);
      try {
        Snapshot snapshot = new Snapshot(folder);
        if (Manifest.latestGeneration(folder) == generation) {
          return snapshot;
        }
        throw new StoreException(this + " keeps changing; try again");
      } catch (StoreException fault) {
        if (attempt == READ_ATTEMPTS) {
          throw fault;
        }
      }
    }
  }

  /**
   * Creates the store if need be, and finishes a commit that was cut short.
   *
   * @param purpose what others are told while the store is held
   * @throws StoreException if another process holds it
   */
  public StoreWriter lock(String purpose) {
    StoreLock lock = StoreLock.acquire(folder, purpose);
    try {
      if (!exists()) {
        folder.publishText(Layout.FORMAT_FILE, Layout.FORMAT + "\n");
      }
      Manifest.latest(folder).apply(folder);
      return new StoreWriter(folder, lock);
    } catch (RuntimeException fault) {
      lock.close();
      throw fault;
    }
  }

  @Override
  public String toString() {
    return folder.show("");
  }
}
