package org.hpbench.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunSpec;
import org.hpbench.schedule.Workload;

/**
 * Small versions of a job's runs, which each executor solves and discards before its first real
 * one. Until the JIT compiler has done its work a run takes ten times as long, and whichever
 * strategy came first would be charged for that.
 *
 * @param seconds the most that this may take; it ends sooner once each sample has run and the
 *     compiler is idle
 */
record WarmUp(List<RunSpec> samples, double seconds) implements Serializable {
  private static final int MOST_SAMPLES = 128;
  private static final long MOST_DOFS = 10_000;

  /** The compiler goes by counts of calls, which a tiny run reaches only if it is repeated. */
  private static final long SHORTEST_TURN_NANOS = 15_000_000;

  /** Guarded by the class's monitor. */
  private static boolean done;

  /**
   * Takes the tightest run of each pair. Where there are too many pairs, those that bring a problem
   * or a strategy of a new name go first, since they bring code of their own.
   *
   * @param runs items of the workload, rising; a job's tolerances fall
   */
  static WarmUp of(Workload workload, int[] runs, double seconds) {
    int[] tightest =
        IntStream.range(0, runs.length)
            .filter(
                i -> i + 1 == runs.length || workload.pair(runs[i]) != workload.pair(runs[i + 1]))
            .map(i -> runs[i])
            .toArray();
    MathArrays.shuffle(tightest, new JDKRandomGenerator(0));
    Set<String> problems = new HashSet<>();
    Set<String> strategies = new HashSet<>();
    List<RunSpec> samples = new ArrayList<>();
    List<RunSpec> others = new ArrayList<>();
    for (int number : tightest) {
      RunSpec run = workload.dearest(number);
      boolean newProblem = problems.add(name(run.problemKey()));
      boolean newStrategy = strategies.add(name(run.strategyKey()));
      if (newProblem || newStrategy) {
        samples.add(run);
      } else if (others.size() < MOST_SAMPLES) {
        others.add(run);
      }
    }
    samples.addAll(others);
    double each = seconds / 4 / Math.min(MOST_SAMPLES, samples.size());
    return new WarmUp(
        samples.stream().limit(MOST_SAMPLES).map(run -> small(run, each)).toList(), seconds);
  }

  private static String name(String key) {
    return key.split(":", 2)[0];
  }

  private static RunSpec small(RunSpec run, double maxSeconds) {
    Limits limits =
        new Limits(
            Math.min(MOST_DOFS, run.limits().maxDofs()), run.limits().maxSteps(), maxSeconds);
    return new RunSpec(
        run.problemKey(), run.strategyKey(), run.tolerance(), run.absolute(), limits);
  }

  /** The executor's other tasks wait meanwhile, which leaves their cores to the compiler. */
  void perform(Solver solver, Attachments attachments) {
    synchronized (WarmUp.class) {
      if (done || seconds == 0) {
        return;
      }
      long start = System.nanoTime();
      CompilerWatch compiler = CompilerWatch.ofThisJvm();
      for (int i = 0; (double) (System.nanoTime() - start) < seconds * 1e9; i++) {
        long turn = System.nanoTime();
        do {
          solver.run(samples.get(i % samples.size()), attachments, Measuring.UNCHECKED);
        } while (System.nanoTime() - turn < SHORTEST_TURN_NANOS);
        if (compiler.hasSettled() && i + 1 >= samples.size()) {
          break;
        }
      }
      done = true;
    }
  }

  /** Returns at once; {@link #perform} on another thread then waits for the end. */
  void performInBackground(Solver solver, Attachments attachments) {
    Thread thread = new Thread(() -> perform(solver, attachments), "warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
