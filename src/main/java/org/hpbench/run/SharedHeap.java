package org.hpbench.run;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs in an executor, whose heap they share with each other and with Spark.
 *
 * <p>A run that cannot have one large array catches the {@link OutOfMemoryError} itself. But in a
 * heap that fills by degrees, the error may strike one of Spark's threads, which ends the executor.
 * So the largest run is stopped before that. If a run that failed either way had company, it is
 * solved again alone, and its row never depends on what ran beside it.
 */
public final class SharedHeap {
  /** Above this share of the heap, garbage included, a collection finds out what is live. */
  private static final double SUSPECT = 0.85;

  private static final double FULL = 0.8;

  /** Fair, so that a run which waits to be alone is not overtaken for ever. */
  private static final ReadWriteLock ADMISSION = new ReentrantReadWriteLock(true);

  /** Also the monitor that guards the tenants' fields. */
  private static final Set<SharedHeap> TENANTS = new HashSet<>();

  private static volatile @Nullable SharedHeap evicted;

  private volatile long dofs;
  private boolean hadCompany;

  private SharedHeap() {}

  /** As {@link Runner#run}. */
  public static RunResult run(RunSpec spec, Attachments attachments, Measuring measuring) {
    SharedHeap tenant = new SharedHeap();
    RunResult result = tenant.run(spec, attachments, measuring, ADMISSION.readLock());
    return tenant.hadCompany && Runner.ranOutOfMemory(result.status(), result.message())
        ? new SharedHeap().run(spec, attachments, measuring, ADMISSION.writeLock())
        : result;
  }

  private RunResult run(
      RunSpec spec, Attachments attachments, Measuring measuring, Lock admission) {
    try {
      admission.lockInterruptibly();
    } catch (InterruptedException interrupt) {
      throw cancelled();
    }
    try {
      synchronized (TENANTS) {
        TENANTS.add(this);
        TENANTS.forEach(tenant -> tenant.hadCompany |= TENANTS.size() > 1);
      }
      return Runner.run(spec, attachments, measuring, this::watch, state -> {});
    } finally {
      leave();
      admission.unlock();
    }
  }

  private void leave() {
    synchronized (TENANTS) {
      TENANTS.remove(this);
      if (evicted == this) {
        evicted = null;
        TENANTS.notifyAll();
      }
    }
  }

  private void watch(long latestDofs) {
    dofs = latestDofs;
    if (evicted == null && usedShare() < SUSPECT) {
      return;
    }
    synchronized (TENANTS) {
      if (evicted == null && usedShare() >= SUSPECT && collect() && usedShare() >= FULL) {
        evicted = TENANTS.stream().max(Comparator.comparingLong(t -> t.dofs)).orElse(this);
        TENANTS.notifyAll();
      }
      try {
        while (evicted != null && evicted != this) {
          TENANTS.wait();
        }
      } catch (InterruptedException interrupt) {
        throw cancelled();
      }
      if (evicted == this) {

        throw new OutOfMemoryError();
      }
    }
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }

  /** False if the JVM ignores the request, and garbage cannot be told from what is live. */
  private static boolean collect() {
    long before = collections();
    System.gc();
    return collections() > before;
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("the run was interrupted");
  }
}
