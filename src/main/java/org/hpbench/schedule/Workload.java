package org.hpbench.schedule;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hpbench.job.Job;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;

/** What is left to solve of a job, in numbered items that tasks can take in any order. */
public sealed interface Workload extends Serializable {
  /** What a task does with each run. */
  interface Solving {
    /**
     * Solves one run, and stores it.
     *
     * @param accuracy as in {@link Measuring}
     */
    RunResult solve(RunSpec spec, double accuracy);
  }

  Job job();

  /** The number of an item's pair of problem and strategy. Later items have no lower one. */
  int pair(int item);

  /** About the dearest run that an item takes. */
  RunSpec dearest(int item);

  void perform(int item, Solving solving);

  /** The runs at the tolerances that a job lists. An item is a run. */
  record Listed(Job job) implements Workload {
    @Override
    public int pair(int item) {
      return item / job.tolerances().size();
    }

    @Override
    public RunSpec dearest(int item) {
      return job.run(item);
    }

    @Override
    public void perform(int item, Solving solving) {
      var unused = solving.solve(job.run(item), Double.POSITIVE_INFINITY);
    }
  }

  /**
   * The runs that a job's accuracies need. An item is a pair, whose runs one task solves in turn.
   */
  final class Searches implements Workload {
    private static final long serialVersionUID = 1L;

    private final Job job;
    private final Map<Integer, List<RunEnd>> stored;

    Searches(Job job, Map<Integer, List<RunEnd>> stored) {
      this.job = job;
      this.stored = stored;
    }

    @Override
    public Job job() {
      return job;
    }

    @Override
    public int pair(int item) {
      return item;
    }

    @Override
    public RunSpec dearest(int item) {
      return job.run(item, job.accuracies().get(job.accuracies().size() - 1));
    }

    @Override
    public void perform(int item, Solving solving) {
      ToleranceSearch search = search(item);
      Set<Double> asked = new HashSet<>();
      for (var next = search.next(); next.isPresent(); next = search.next()) {
        if (!asked.add(next.get().tolerance())) {
          throw new IllegalStateException(
              "the search repeats " + job.run(item, next.get().tolerance()));
        }
        search.add(
            RunEnd.of(solving.solve(job.run(item, next.get().tolerance()), next.get().accuracy())));
      }
    }

    ToleranceSearch search(int pair) {
      return new ToleranceSearch(job.accuracies(), stored.getOrDefault(pair, List.of()));
    }
  }
}
