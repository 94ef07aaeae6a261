package org.hpbench.spark;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.hpbench.run.RunResult;
import org.hpbench.store.ExitHook;
import org.hpbench.store.Inbox;
import org.jspecify.annotations.Nullable;

/**
 * Saves a task's finished runs every few seconds, when it is closed, and when a signal ends the
 * JVM. It has a thread of its own, so that they need not wait for a long run, and because the
 * interrupt that cancels a task would break off the writing.
 */
final class Saver implements AutoCloseable {
  /** With the time that one save takes, the most finished work that a kill can lose on a core. */
  private static final long PERIOD_SECONDS = 5;

  private final Inbox inbox;
  private final Queue<RunResult> unsaved = new ConcurrentLinkedQueue<>();
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final ExitHook onExit;
  private volatile @Nullable RuntimeException fault;

  Saver(Inbox inbox) {
    this.inbox = inbox;
    onExit = new ExitHook(ExitHook.Turn.SAVE, this::save);
    var unused =
        thread.scheduleWithFixedDelay(
            this::trySave, PERIOD_SECONDS, PERIOD_SECONDS, TimeUnit.SECONDS);
  }

  /** Throws if the latest save failed, since more results would only be lost. */
  void add(RunResult result) {
    unsaved.add(result);
    RuntimeException latest = fault;
    if (latest != null) {
      throw latest;
    }
  }

  private void trySave() {
    try {
      save();
      fault = null;
    } catch (RuntimeException failed) {
      fault = failed;
    } catch (OutOfMemoryError full) {
      // The run that fills the heap will be stopped, and the results wait for the next turn.
    }
  }

  private synchronized void save() {
    List<RunResult> results = List.copyOf(unsaved);
    if (!results.isEmpty()) {
      inbox.add(results);
      results.forEach(saved -> unsaved.remove());
    }
  }

  @Override
  public void close() {
    try {
      CompletableFuture.runAsync(this::save, thread).join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } finally {
      thread.shutdown();
      onExit.close();
    }
  }
}
