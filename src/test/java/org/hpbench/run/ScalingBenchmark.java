package org.hpbench.run;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.fem.Effort;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Strategies;

/**
 * The time and the live heap of a run's steps from 100,000 to a million unknowns; {@code
 * benchmarks/scaling} starts it. The heap is collected and read twice a step, where it is fullest:
 * while the factor exists, and when the true error has been measured.
 */
final class ScalingBenchmark implements Effort {
  private final Clock clock = new Clock(Double.POSITIVE_INFINITY, dofs -> {});
  private final List<StepRow> steps = new ArrayList<>();
  private final List<Double> megabytes = new ArrayList<>();
  private double fullest;

  /** Takes a problem, a strategy and the most dofs. */
  public static void main(String[] arguments) {
    ScalingBenchmark run = new ScalingBenchmark();
    run.solve(arguments[0], arguments[1], Long.parseLong(arguments[2]));
    double[] unknowns = run.steps.stream().mapToDouble(s -> s.figures().unknowns()).toArray();
    double[] seconds = new double[unknowns.length];
    for (int k = 1; k < seconds.length; k++) {
      seconds[k] = run.steps.get(k).work().cpuSeconds() - run.steps.get(k - 1).work().cpuSeconds();
    }
    double[] heap = run.megabytes.stream().mapToDouble(Double::doubleValue).toArray();
    System.out.printf("%-34s %-28s", arguments[0], arguments[1]);
    for (double[] figures : List.of(seconds, heap)) {
      double small = at(1e5, unknowns, figures);
      double large = at(1e6, unknowns, figures);
      System.out.printf(" %8.2f %8.2f %6.1f", small, large, large / small);
    }
    System.out.printf(" %,10d%n", (long) unknowns[unknowns.length - 1]);
  }

  /** Interpolates in logarithms; NaN if no two steps lie on either side. */
  private static double at(double size, double[] unknowns, double[] figures) {
    for (int k = 1; k < unknowns.length; k++) {
      if (unknowns[k - 1] < size && size <= unknowns[k]) {
        double t = Math.log(size / unknowns[k - 1]) / Math.log(unknowns[k] / unknowns[k - 1]);
        return figures[k - 1] * Math.pow(figures[k] / figures[k - 1], t);
      }
    }
    return Double.NaN;
  }

  private void solve(String problemKey, String strategyKey, long maxDofs) {
    Setting<Problem> setting = Problems.CATALOG.parse(problemKey);
    Setting<Scheme> strategy = Strategies.CATALOG.parse(strategyKey);
    Problem problem = setting.create();
    Scheme scheme = strategy.create();
    Discretisation parts = Discretisation.of(setting, problem, strategy, scheme, this);
    Recorder recorder = new Recorder(setting, problem, false, Measuring.PLAIN, clock, steps);
    Goal goal = new Goal(0, false, 1000, maxDofs);
    new AdaptiveLoop(
            problem.equation(), scheme, Objects.requireNonNull(parts.estimator()), goal, this)
        .run(
            parts.method(),
            problem.mesh(),
            (step, changes) -> {
              recorder.record(step, changes);
              readHeap(step.solution().dofs());
              megabytes.add(fullest);
              fullest = 0;
            });
  }

  private void readHeap(long dofs) {
    if (dofs > 20_000) {
      Phase phase = clock.enter(Phase.MEASURE);
      System.gc();
      long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      fullest = Math.max(fullest, used / 1048576.0);
      clock.enter(phase);
    }
  }

  @Override
  public Phase enter(Phase phase) {
    return clock.enter(phase);
  }

  @Override
  public void countGlobalSolve(long dofs, long flops) {
    readHeap(dofs);
  }

  @Override
  public void countLocalSolves(long count) {}

  @Override
  public void checkpoint() {}
}
