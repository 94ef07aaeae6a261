package org.hpbench.spark;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.hpbench.job.Job;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.schedule.Workload;
import org.hpbench.store.Inbox;
import org.hpbench.store.ReferenceFiles;

/** What an executor does with a batch: solve it, and write the rows to the store itself. */
record BatchTask(Broadcast<Shipment> shipment, Solver solver, WarmUp warmUp, Inbox inbox)
    implements VoidFunction<Batch> {

  /** What an executor gets once, so that its tasks share the reference solutions that it reads. */
  record Shipment(Workload workload, ReferenceFiles references) implements Serializable {
    Measuring measuring(String problemKey) {
      Job job = workload.job();
      return job.attachments().mayLackSolution(problemKey)
          ? references.measuring(job.reference(problemKey), job.attachments())
          : Measuring.PLAIN;
    }
  }

  @Override
  public void call(Batch batch) {
    Workload workload = shipment.value().workload();
    warmUp.perform(solver, workload.job().attachments());
    try (Saver saver = new Saver(inbox)) {
      for (int item : batch.runs()) {
        workload.perform(item, (spec, accuracy) -> solve(spec, accuracy, saver));
      }
    }
  }

  private RunResult solve(RunSpec spec, double accuracy, Saver saver) {
    stopIfKilled();
    RunResult result =
        solver.run(
            spec,
            shipment.value().workload().job().attachments(),
            shipment.value().measuring(spec.problemKey()).goingOnTo(accuracy));
    if (result.status() == Status.FAILED) {
      // The interrupt may be what broke it.
      stopIfKilled();
    }
    saver.add(result);
    return result;
  }

  private static void stopIfKilled() {
    if (TaskContext.get().isInterrupted()) {
      throw new CancellationException("the task was killed");
    }
  }
}
