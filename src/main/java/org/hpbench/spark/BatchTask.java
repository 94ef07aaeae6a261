package org.hpbench.spark;

import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.hpbench.job.Job;
import org.hpbench.run.RunResult;
import org.hpbench.run.Status;
import org.hpbench.store.Inbox;

/** What an executor does with a batch: solve it, and write the rows to the store itself. */
record BatchTask(Broadcast<Job> job, Solver solver, WarmUp warmUp, Inbox inbox)
    implements VoidFunction<Batch> {
  @Override
  public void call(Batch batch) {
    warmUp.perform(solver, job.value().attachments());
    try (Saver saver = new Saver(inbox)) {
      for (int number : batch.runs()) {
        stopIfKilled();
        RunResult result = solver.run(job.value().run(number), job.value().attachments());
        if (result.status() == Status.FAILED) {
          // The interrupt may be what broke it.
          stopIfKilled();
        }
        saver.add(result);
      }
    }
  }

  private static void stopIfKilled() {
    if (TaskContext.get().isInterrupted()) {
      throw new CancellationException("the task was killed");
    }
  }
}
