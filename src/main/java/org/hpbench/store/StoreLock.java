package org.hpbench.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.hpbench.run.Provenance;

/**
 * Lets one process at a time change a store. A local store is held by the operating system's lock,
 * which dies with its process. Any other is held by a lease: a file that its holder keeps fresh.
 */
final class StoreLock implements AutoCloseable {
  private static final long RENEW_SECONDS = 10;
  private static final long EXPIRE_SECONDS = 90;
  private static final String MUTEX = Layout.LOCKS + "/mutex";
  private static final String HOLDER = Layout.LOCKS + "/holder";

  /** POSIX drops a process's lock when it closes any channel to the file, so we open only one. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Runnable release;

  private StoreLock(Runnable release) {
    this.release = release;
  }

  static StoreLock acquire(Folder folder, String purpose) {
    String holder =
        "%s (process %s on %s, since %s)"
            .formatted(
                purpose,
                ProcessHandle.current().pid(),
                Provenance.HOST,
                Instant.now().truncatedTo(ChronoUnit.SECONDS));
    return folder
        .local(MUTEX)
        .map(m -> lock(folder, m, holder))
        .orElseGet(() -> lease(folder, holder));
  }

  private static StoreLock lock(Folder folder, Path mutex, String holder) {
    return folder.attempt(
        "write to",
        "",
        (fs, root) -> {
          Path key = Files.createDirectories(mutex.getParent()).toRealPath();
          if (!HELD_HERE.add(key)) {
            throw busy(folder, HOLDER);
          }
          FileChannel channel = null;
          try {
            channel = FileChannel.open(mutex, CREATE, WRITE);
            if (channel.tryLock() == null) {
              throw busy(folder, HOLDER);
            }
            folder.writeText(HOLDER, holder);
            FileChannel held = channel;
            return new StoreLock(() -> unlock(folder, held, key));
          } catch (IOException | RuntimeException fault) {
            if (channel != null) {
              channel.close();
            }
            HELD_HERE.remove(key);
            throw fault;
          }
        });
  }

  private static void unlock(Folder folder, FileChannel channel, Path key) {
    folder.attempt(
        "unlock",
        "",
        (fs, root) -> {
          channel.close();
          return HELD_HERE.remove(key);
        });
  }

  /**
   * Each contender writes its own file and then looks for others, so two can both lose but never
   * both win. Ages are taken against the new file, which needs no agreement between clocks.
   */
  private static StoreLock lease(Folder folder, String holder) {
    String mine = Layout.LOCKS + "/" + Layout.newId();
    folder.writeText(mine, holder);
    long now = modified(folder, mine);
    for (String name : folder.list(Layout.LOCKS)) {
      String other = Layout.LOCKS + "/" + name;
      if (other.equals(mine)) {
        continue;
      }
      if (now - modified(folder, other) < TimeUnit.SECONDS.toMillis(EXPIRE_SECONDS)) {
        folder.delete(mine);
        throw busy(folder, other);
      }
      folder.delete(other);
    }
    ScheduledExecutorService renewer = Executors.newSingleThreadScheduledExecutor();
    var unused =
        renewer.scheduleWithFixedDelay(
            () -> renew(folder, mine, holder), RENEW_SECONDS, RENEW_SECONDS, TimeUnit.SECONDS);
    return new StoreLock(
        () -> {
          renewer.execute(() -> folder.delete(mine));
          renewer.shutdown();
          try {
            renewer.awaitTermination(EXPIRE_SECONDS, TimeUnit.SECONDS);
          } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private static void renew(Folder folder, String lease, String holder) {
    try {
      folder.writeText(lease, holder);
    } catch (StoreException passing) {
      // An exception would end all renewals; the next one may well succeed.
    }
  }

  private static long modified(Folder folder, String file) {
    return folder.status(file).map(FileStatus::getModificationTime).orElse(0L);
  }

  private static StoreException busy(Folder folder, String holderFile) {
    String holder = folder.exists(holderFile) ? folder.readText(holderFile) : "";
    return new StoreException(
        "%s is in use by %s; wait for it, or name another store with --store"
            .formatted(folder.show(""), holder.isEmpty() ? "another job" : holder));
  }

  @Override
  public void close() {
    release.run();
  }
}
