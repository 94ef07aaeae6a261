package org.hpbench.store;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Lets one process at a time change a store. A holder that stalls can lose the lock at any moment
 * without knowing; {@link Committer} says why that does no harm.
 */
final class StoreLock implements AutoCloseable {
  private final Lease lease;
  private final Optional<Mutex> mutex;
  private final ScheduledExecutorService renewer = Executors.newSingleThreadScheduledExecutor();
  private final ExitHook onExit;
  private boolean closed;

  private StoreLock(Lease lease, Optional<Mutex> mutex) {
    this.lease = lease;
    this.mutex = mutex;
    onExit = new ExitHook(ExitHook.Turn.UNLOCK, this::close);
    long pulse = Lease.pulseMillis(lease.folder());
    var unused = renewer.scheduleWithFixedDelay(lease::renew, pulse, pulse, TimeUnit.MILLISECONDS);
  }

  static StoreLock acquire(Folder folder, String purpose, Consumer<String> notes) {
    Optional<Mutex> mutex = Mutex.acquire(folder);
    try {
      return new StoreLock(Lease.acquire(folder, purpose, mutex.isPresent(), notes), mutex);
    } catch (RuntimeException fault) {
      mutex.ifPresent(Mutex::release);
      throw fault;
    }
  }

  Lease lease() {
    return lease;
  }

  /** Makes Ctrl-C wait for the end of a short action. */
  synchronized void undisturbed(Runnable action) {
    action.run();
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    // On the renewer's thread, so that no renewal comes after it.
    CompletableFuture<?> revoked = CompletableFuture.runAsync(lease::revoke, renewer);
    renewer.shutdown();
    // A lease that cannot be deleted expires.
    var unused = revoked.handle((done, fault) -> true).join();
    mutex.ifPresent(Mutex::release);
    onExit.close();
  }
}
