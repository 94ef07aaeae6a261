package org.hpbench.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hpbench.run.Limits;
import org.hpbench.run.RunSpec;

/**
 * Small versions of a job's runs, which each executor solves and discards before its first real
 * one. Until the JIT compiler has done its work a run takes ten times as long, and whichever
 * strategy came first would be charged for that.
 */
record WarmUp(List<RunSpec> samples, double seconds) implements Serializable {
  private static final int MOST_SAMPLES = 64;
  private static final long MOST_DOFS = 10_000;

  /** Guarded by the class's monitor. */
  private static boolean done;

  static WarmUp of(List<RunSpec> runs, double seconds) {
    Map<List<String>, RunSpec> tightest = new LinkedHashMap<>();
    for (RunSpec run : runs) {
      tightest.merge(
          List.of(run.problemKey(), run.strategyKey()),
          run,
          (a, b) -> a.tolerance() <= b.tolerance() ? a : b);
    }
    List<RunSpec> samples = new ArrayList<>(tightest.values());
    Collections.shuffle(samples, new Random(0));
    return new WarmUp(
        samples.stream().limit(MOST_SAMPLES).map(run -> small(run, seconds / 4)).toList(), seconds);
  }

  private static RunSpec small(RunSpec run, double maxSeconds) {
    Limits limits =
        new Limits(
            Math.min(MOST_DOFS, run.limits().maxDofs()), run.limits().maxSteps(), maxSeconds);
    return new RunSpec(
        run.problemKey(), run.strategyKey(), run.tolerance(), run.absolute(), limits);
  }

  /** The executor's other tasks wait meanwhile, which leaves their cores to the compiler. */
  void perform(Solver solver) {
    synchronized (WarmUp.class) {
      long start = System.nanoTime();
      for (int i = 0; !done && (double) (System.nanoTime() - start) < seconds * 1e9; i++) {
        solver.run(samples.get(i % samples.size()));
      }
      done |= seconds > 0;
    }
  }
}
