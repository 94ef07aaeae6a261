package org.hpbench.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hpbench.run.RunSpec;

/** The runs of one Spark task. */
record Batch(List<RunSpec> runs, double cost) implements Serializable {
  /** Enough that cores which finish early find more to do, even if the costs are poor guesses. */
  private static final int FEWEST_PER_CORE = 16;

  /** Each batch costs a task and two files, which must stay small beside its runs. */
  private static final int MOST_PER_CORE = 256;

  private static final int TYPICAL_SIZE = 32;

  /** Even the cheapest run costs something, whatever its estimate says. */
  private static final int LARGEST_SIZE = 512;

  private record Priced(RunSpec run, double cost) {}

  /** Batches of about equal cost, dearest runs first, so that no long run starts last. */
  static List<Batch> plan(List<RunSpec> runs, ToDoubleFunction<RunSpec> cost, int cores) {
    List<Priced> priced = new ArrayList<>();
    for (RunSpec run : runs) {
      double estimate = cost.applyAsDouble(run);
      priced.add(new Priced(run, estimate > 0 && Double.isFinite(estimate) ? estimate : 1));
    }
    priced.sort(Comparator.comparingDouble(Priced::cost).reversed());
    long count =
        Math.max(
            (long) FEWEST_PER_CORE * cores,
            Math.min((long) MOST_PER_CORE * cores, runs.size() / TYPICAL_SIZE));
    double target = priced.stream().mapToDouble(Priced::cost).sum() / (double) count;
    List<Batch> batches = new ArrayList<>();
    List<RunSpec> open = new ArrayList<>();
    double sum = 0;
    for (Priced next : priced) {
      if (!open.isEmpty() && (sum + next.cost() > target || open.size() == LARGEST_SIZE)) {
        batches.add(new Batch(List.copyOf(open), sum));
        open.clear();
        sum = 0;
      }
      open.add(next.run());
      sum += next.cost();
    }
    if (!open.isEmpty()) {
      batches.add(new Batch(List.copyOf(open), sum));
    }
    return batches;
  }
}
