package org.hpbench.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.hpbench.job.Job;
import org.hpbench.run.RunResult;
import org.hpbench.store.Inbox;

/** What an executor does with a batch: solve it, and write the rows to the store itself. */
record BatchTask(Broadcast<Job> job, Solver solver, WarmUp warmUp, Inbox inbox)
    implements VoidFunction<Batch> {
  /** The most finished work that a kill can lose on one core. */
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(5);

  @Override
  public void call(Batch batch) {
    warmUp.perform(solver, job.value().attachments());
    List<RunResult> unsaved = new ArrayList<>();
    long saved = System.nanoTime();
    for (int number : batch.runs()) {
      if (TaskContext.get().isInterrupted()) {
        throw new CancellationException("the task was killed");
      }
      unsaved.add(solver.run(job.value().run(number), job.value().attachments()));
      if (System.nanoTime() - saved >= SAVE_NANOS) {
        inbox.add(unsaved);
        unsaved.clear();
        saved = System.nanoTime();
      }
    }
    if (!unsaved.isEmpty()) {
      inbox.add(unsaved);
    }
  }
}
