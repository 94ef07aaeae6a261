package org.hpbench.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.hpbench.basis.SharedTable;
import org.hpbench.fem.Effort;

/**
 * Counts one run's work, and its thread's CPU time by phase. Building the tables that all runs
 * share is left out, so that a run is not charged for coming first.
 */
final class Clock implements Effort {
  /** Thrown through the solver when a run's time is used up. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfTime() {
      super(null, null, false, false);
    }
  }

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Reading the CPU clock is a system call, so checkpoints go by the wall clock in between. */
  private static final long POLL_NANOS = 5_000_000;

  private final double maxSeconds;
  private final LongConsumer watch;
  private final long[] nanos = new long[Phase.values().length];
  private final long start = now();
  private long since = start;
  private long lastPoll = System.nanoTime();
  private int checkpoints;
  private Phase phase = Phase.ASSEMBLE;
  private long latestDofs;
  private long workDofs;
  private long globalSolves;
  private long localSolves;
  private double flops;

  /**
   * @param maxSeconds the limit on all of the run's time, measuring included
   * @param watch is told the size of the latest solve every few milliseconds, and may throw
   */
  Clock(double maxSeconds, LongConsumer watch) {
    this.watch = watch;
    this.maxSeconds = maxSeconds;
  }

  private static long now() {
    return THREADS.getCurrentThreadCpuTime() - SharedTable.buildNanos();
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The array never leaves this object.
  public Phase enter(Phase next) {
    long now = now();
    nanos[phase.ordinal()] += now - since;
    since = now;
    Phase previous = phase;
    phase = next;
    return previous;
  }

  @Override
  public void countGlobalSolve(long dofs, long solveFlops) {
    latestDofs = dofs;
    workDofs += dofs;
    globalSolves++;
    flops += (double) solveFlops;
  }

  @Override
  public void countLocalSolves(long count) {
    localSolves += count;
  }

  @Override
  public void checkpoint() {
    if ((++checkpoints & 15) == 0 && System.nanoTime() - lastPoll > POLL_NANOS) {
      poll();
    }
  }

  /** A checkpoint that always looks. */
  void poll() {
    lastPoll = System.nanoTime();
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
    if ((now() - start) * 1e-9 > maxSeconds) {
      throw new OutOfTime();
    }
    watch.accept(latestDofs);
  }

  Work work() {
    enter(phase);
    double assemble = seconds(Phase.ASSEMBLE);
    double solve = seconds(Phase.SOLVE);
    double estimate = seconds(Phase.ESTIMATE);
    double decide = seconds(Phase.DECIDE);
    double refine = seconds(Phase.REFINE);
    return new Work(
        workDofs,
        globalSolves,
        localSolves,
        flops,
        assemble + solve + estimate + decide + refine,
        assemble,
        solve,
        estimate,
        decide,
        refine,
        seconds(Phase.MEASURE));
  }

  @SuppressWarnings("EnumOrdinal")
  private double seconds(Phase part) {
    return nanos[part.ordinal()] / 1e9;
  }
}
