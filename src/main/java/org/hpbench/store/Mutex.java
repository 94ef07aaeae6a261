package org.hpbench.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The operating system's lock on a local store, which dies with its process. It binds only this
 * host for certain: shared file systems may keep locks for each host, or offer none.
 */
final class Mutex {
  private static final String FILE = Layout.LOCKS + "/mutex";

  /** POSIX drops a process's lock when it closes any channel to the file, so we open only one. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Folder folder;
  private final FileChannel channel;
  private final Path key;

  private Mutex(Folder folder, FileChannel channel, Path key) {
    this.folder = folder;
    this.channel = channel;
    this.key = key;
  }

  /**
   * Empty where the file system has no such locks.
   *
   * @throws StoreException if another process has it
   */
  static Optional<Mutex> acquire(Folder folder) {
    return folder
        .local(FILE)
        .flatMap(file -> folder.attempt("write to", "", (fs, root) -> acquire(folder, file)));
  }

  private static Optional<Mutex> acquire(Folder folder, Path file) throws IOException {
    Path key = Files.createDirectories(file.getParent()).toRealPath();
    if (!HELD_HERE.add(key)) {
      throw Lease.busy(folder);
    }
    Mutex mutex;
    try {
      mutex = new Mutex(folder, FileChannel.open(file, CREATE, WRITE), key);
    } catch (IOException fault) {
      HELD_HERE.remove(key);
      throw fault;
    }
    try {
      if (mutex.channel.tryLock() != null) {
        return Optional.of(mutex);
      }
    } catch (IOException unsupported) {
      mutex.release();
      return Optional.empty();
    }
    mutex.release();
    throw Lease.busy(folder);
  }

  void release() {
    try {
      folder.attempt(
          "unlock",
          "",
          (fs, root) -> {
            channel.close();
            return true;
          });
    } finally {
      HELD_HERE.remove(key);
    }
  }
}
