package org.hpbench.store;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.hpbench.analysis.Fit;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/** A folder of result tables on any Hadoop file system. Only a lock leads to a change. */
public final class Store {
  public static final List<Table<?>> TABLES =
      List.of(Tables.RUNS, Tables.STEPS, Tables.JOB_RUNS, Fit.TABLE);

  private static final int READ_ATTEMPTS = 20;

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
    // Listed first, since a job that is creating the store writes the format before all else.
    boolean empty =
        folder.list("").stream().allMatch(n -> n.startsWith(".") || n.equals(Layout.PRIVATE));
    boolean committed = Manifest.latestGeneration(folder) > 0;
    if (!exists() && !committed) {
      if (!empty) {
        throw new BadInputException(
            this + " is not a store and is not empty; name a store or a new folder with --store");
      }
      return;
    }
    String format = exists() ? folder.readText(Layout.FORMAT_FILE).strip() : "";
    if (format.isEmpty()) {
      throw new StoreException(
          "%s is empty or missing; if this version of hpbench made the store, write %s into it"
              .formatted(folder.show(Layout.FORMAT_FILE), Layout.FORMAT));
    }
    if (!format.equals(Integer.toString(Layout.FORMAT))) {
      throw new BadInputException(
          "%s has format %s, and this hpbench knows only format %s; use a newer hpbench"
              .formatted(this, Names.quote(format), Layout.FORMAT));
    }
  }

  public boolean exists() {
    return folder.exists(Layout.FORMAT_FILE);
  }

  /**
   * Takes no lock, and so starts again if a job commits meanwhile. A later commit may delete the
   * snapshot's files: see {@link Snapshot#isOutdated}.
   */
  public Snapshot snapshot() {
    for (int attempt = 1; attempt <= READ_ATTEMPTS; attempt++) {
      long generation = Manifest.latestGeneration(folder);
      List<String> staged = folder.list(Layout.STAGING);
      try {
        Snapshot snapshot = new Snapshot(folder, Manifest.latest(folder), true);
        if (Manifest.latestGeneration(folder) == snapshot.manifest().generation()) {
          return snapshot;
        }
      } catch (StoreException fault) {
        if (folder.list(Layout.STAGING).equals(staged)
            && Manifest.latestGeneration(folder) == generation) {
          throw fault;
        }
      }
    }
    throw new StoreException(this + " keeps changing; try again");
  }

  public StoreWriter lock(String purpose) {
    return lock(purpose, note -> {});
  }

  /**
   * Creates the store if need be, and finishes a commit that was cut short.
   *
   * @param purpose what others are told while the store is held
   * @param notes is told if this has to wait
   * @throws StoreException if another process holds it
   */
  public StoreWriter lock(String purpose, Consumer<String> notes) {
    return open(purpose, notes, StoreWriter::recover);
  }

  /** As {@link #lock}, for a store with damaged or missing files; {@code notes} hears of each. */
  public StoreWriter lockAndRepair(String purpose, Consumer<String> notes, Workers workers) {
    return open(purpose, notes, writer -> writer.repair(workers, notes));
  }

  private StoreWriter open(String purpose, Consumer<String> notes, Consumer<StoreWriter> prepare) {
    StoreWriter writer = new StoreWriter(folder, StoreLock.acquire(folder, purpose, notes));
    boolean ready = false;
    try {
      // A newer version may have had the store while this one waited.
      checkFormat();
      writer.begin();
      prepare.accept(writer);
      ready = true;
      return writer;
    } finally {
      if (!ready) {
        writer.close();
      }
    }
  }

  @Override
  public String toString() {
    return folder.show("");
  }
}
