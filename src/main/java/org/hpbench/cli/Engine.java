package org.hpbench.cli;

import java.util.function.ToDoubleFunction;
import org.hpbench.param.Catalog;
import org.hpbench.plugin.Plugins;
import org.hpbench.run.RunSpec;
import org.hpbench.spark.Solver;

/**
 * The numerics, as the commands see them.
 *
 * @param solver for a run that has the JVM to itself
 * @param executorSolver for the runs of a job, which share a JVM
 * @param cost a run's expected cost, relative to other runs'
 */
record Engine(
    Catalog<?> problems,
    Catalog<?> strategies,
    Solver solver,
    Solver executorSolver,
    ToDoubleFunction<RunSpec> cost) {
  Engine with(Plugins plugins) {
    return plugins.isEmpty()
        ? this
        : new Engine(plugins.problems(), plugins.strategies(), solver, executorSolver, cost);
  }
}
