package org.hpbench.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.MethodEstimator;
import org.hpbench.estimate.ResidualEstimator;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Method;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Uncounted;
import org.hpbench.fem.dg.Discontinuous;
import org.hpbench.fem.fosls.LeastSquares;
import org.hpbench.job.ProblemFiles;
import org.hpbench.mesh.Cell;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.problem.Truth;
import org.hpbench.run.Runs;
import org.hpbench.strategy.Strategies;

/** A problem whose known solution is hidden from its reference, and then used to judge it. */
record Hidden(Setting<Problem> setting) {
  static final Runnable NEVER_STOPS = () -> {};
  static final Effort EFFORT = new Uncounted(NEVER_STOPS);

  /** One step's relative errors. */
  record Errors(double measured, double exact) {}

  @SuppressWarnings("unchecked") // A file's catalog holds problems too.
  static Hidden of(String spelling) {
    ProblemFiles files = new ProblemFiles(Path.of(""), warning -> {});
    return new Hidden(
        (Setting<Problem>) files.catalogFor(spelling, Problems.CATALOG).parse(spelling));
  }

  Problem create() {
    Problem known = setting.create();
    return new Problem(known.equation(), known.mesh(), new Truth.Unknown());
  }

  Reference reference(double target, long maxDofs) {
    return Reference.compute(create(), target, maxDofs, NEVER_STOPS);
  }

  /** Measures every step of a run, and compares every so many and the last with the truth. */
  List<Errors> errors(Reference reference, Problem truth, String strategy, Goal goal, int stride) {
    Problem problem = create();
    ReferenceError error = reference.errorsOf(problem, NEVER_STOPS);
    List<Double> measured = new ArrayList<>();
    List<Solution> solutions = new ArrayList<>();
    run(
        problem,
        strategy,
        goal,
        solution -> {
          measured.add(error.absolute(solution));
          solutions.add(solution);
        });
    List<Errors> errors = new ArrayList<>();
    for (int step = solutions.size() - 1; step >= 0; step -= stride) {
      double exact = Runs.trueError(truth, solutions.get(step));
      errors.add(0, new Errors(measured.get(step) / reference.norm(), exact / reference.norm()));
    }
    return errors;
  }

  List<Double> measure(Reference reference, String strategy, Goal goal) {
    Problem problem = create();
    ReferenceError error = reference.errorsOf(problem, NEVER_STOPS);
    List<Double> measured = new ArrayList<>();
    run(problem, strategy, goal, solution -> measured.add(error.absolute(solution)));
    return measured;
  }

  /** The reference's relative error, by quadrature of the exact solution on its own cells. */
  static double ownError(Reference reference, Problem truth) {
    Snapshot snapshot = reference.snapshot();
    Forest forest = snapshot.forest();
    Halving halving = new Halving(truth.mesh().reference(), 0);
    Cell[] cells = new Cell[forest.size()];
    for (int e = 0; e < forest.rootCount(); e++) {
      cells[forest.root(e)] = truth.mesh().cell(e);
    }
    Runs.CellError exact = Runs.cellError(truth);
    double sum = 0;
    for (int node = 0; node < cells.length; node++) {
      if (forest.axis(node) == Forest.LEAF) {
        int e = forest.firstElement(node);
        sum += exact.square(cells[node], snapshot.degree(e), snapshot.coefficients(e));
      } else {
        for (int half = 0; half < 2; half++) {
          cells[forest.child(node, half)] = halving.half(cells[node], forest.axis(node), half);
        }
      }
    }
    return Math.sqrt(sum) / reference.norm();
  }

  void run(Problem problem, String strategy, Goal goal, Consumer<Solution> observer) {
    Scheme scheme = Strategies.CATALOG.parse(strategy).create();
    Estimator estimator = Objects.requireNonNull(scheme.estimator());
    Method method = new Galerkin(problem.equation(), problem.mesh().reference(), EFFORT);
    if (Problems.method(setting).equals("dg")) {
      estimator = new ResidualEstimator();
      method =
          new Discontinuous(
              problem.equation(), problem.mesh().reference(), Problems.penalty(setting), EFFORT);
    } else if (Problems.method(setting).equals("fosls")) {
      estimator = new MethodEstimator();
      method = new LeastSquares(problem.equation(), problem.mesh(), EFFORT);
    }
    new AdaptiveLoop(problem.equation(), scheme, estimator, goal, EFFORT)
        .run(method, problem.mesh(), (step, changes) -> observer.accept(step.solution()));
  }
}
