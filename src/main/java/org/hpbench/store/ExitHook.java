package org.hpbench.store;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.util.ShutdownHookManager;

/**
 * Something to do if a signal ends the JVM before {@link #close}. The JVM's own hooks run all at
 * once, and would race with those that stop Spark and close the file systems; these run first.
 */
public final class ExitHook implements AutoCloseable {
  /** In the order in which hooks run. Spark's priority is 40, and the file systems' is 10. */
  public enum Turn {
    ANNOUNCE(63),
    SAVE(62),
    UNLOCK(61);

    private final int priority;

    Turn(int priority) {
      this.priority = priority;
    }
  }

  private static final long PATIENCE_SECONDS = 30;

  private final Runnable action;

  /**
   * @throws IllegalStateException if the JVM is ending already
   */
  public ExitHook(Turn turn, Runnable action) {
    this.action = action;
    ShutdownHookManager.get()
        .addShutdownHook(action, turn.priority, PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Never returns if the JVM is ending. A hook must not call this. */
  public static void yieldToExit() {
    while (ShutdownHookManager.get().isShutdownInProgress()) {
      LockSupport.park();
    }
  }

  @Override
  public void close() {
    try {
      ShutdownHookManager.get().removeShutdownHook(action);
    } catch (IllegalStateException ending) {
      // Too late to withdraw, so actions must bear being run after their owner has closed.
    }
  }
}
