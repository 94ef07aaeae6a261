package org.hpbench.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.basis.Quad;
import org.hpbench.estimate.Estimator;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.linalg.SingularMatrixException;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Feature;
import org.hpbench.problem.Problem;
import org.hpbench.strategy.Strategies;
import org.hpbench.strategy.auto.NearBest;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of {@code auto} with no tolerance, until they suffice, stagnate or use up the
 * {@link Budget}. It stands between the loop and {@code auto}, and ends the loop by planning no
 * change.
 */
final class Sequence implements Strategy {
  /** When to stop. */
  @FunctionalInterface
  interface Sufficiency {
    /** The norm is that of the last solution. */
    boolean holds(List<Iterate> soFar, double norm);
  }

  /** Leaves room for the degrees of the check. */
  private static final int MAX_DEGREE = 18;

  /** For elements that share few matrices, of which few would fit at a higher degree. */
  private static final int LEAN_MAX_DEGREE = 15;

  /** Keeps chains of hanging nodes short, whose matrices would else fill the budget. */
  private static final int QUARTERING = 8;

  private static final int MOST_STEPS = 300;

  /**
   * Rounding errors have taken over if so many steps bring no lower estimate, after it has been
   * below {@link #ASYMPTOTIC} times the norm. Above that, it may rise while more comes into sight.
   */
  private static final int PATIENCE = 6;

  private static final double ASYMPTOTIC = 1e-6;

  private final Problem problem;
  private final Sufficiency sufficiency;
  private final Strategy auto;
  private final Scheme scheme;
  private final Estimator estimator;
  private final Budget budget;
  private final List<Iterate> iterates = new ArrayList<>();

  /** The mesh on which a new loop is to start, with none of the last one's matrices. */
  private @Nullable Mesh start;

  private int steps;
  private int stepsInVain;
  private boolean isFinished;

  private Sequence(Problem problem, boolean coarsens, Budget budget, Sufficiency sufficiency) {
    this.problem = problem;
    this.budget = budget;
    this.sufficiency = sufficiency;
    boolean lean =
        problem.mesh().reference() == Quad.CELL || problem.equation().hasVaryingCoefficients();
    int maxDegree = lean ? LEAN_MAX_DEGREE : MAX_DEGREE;
    Scheme usual =
        Strategies.CATALOG.parse("auto:max-degree=" + maxDegree + ",coarsen=" + coarsens).create();
    auto = ((NearBest) usual.strategy()).quarteringEvery(QUARTERING);
    estimator = Objects.requireNonNull(usual.estimator());
    scheme =
        new Scheme(
            this, estimator, usual.marker(), usual.coarsening(), usual.degree(), maxDegree, false);
  }

  /**
   * Some of the solutions, by falling estimate and up to the least. There are none if not even the
   * first mesh is within the budget.
   *
   * @param first a refinement of the problem's mesh to start from, which is never coarsened; or
   *     null for the problem's mesh itself
   */
  static List<Iterate> run(
      Problem problem,
      @Nullable Mesh first,
      Budget budget,
      Effort effort,
      Sufficiency sufficiency) {
    return new Sequence(problem, first == null, budget, sufficiency).run(first, effort);
  }

  private List<Iterate> run(@Nullable Mesh first, Effort effort) {
    Mesh initial =
        first == null
            ? problem.mesh().startingWith(e -> scheme.degree())
            : first.startingWith(first::order);
    start = budget.admits(initial) ? initial : null;
    while (start != null) {
      Goal goal = new Goal(0, false, MOST_STEPS - steps, budget.dofs());
      Galerkin method = new Galerkin(problem.equation(), initial.reference(), effort);
      try {
        new AdaptiveLoop(problem.equation(), scheme, estimator, goal, effort)
            .run(method, initial, (step, changes) -> observe(step));
      } catch (ArithmeticException | SingularMatrixException | BadInputException breakdown) {
        // On very small cells singular data overflows. The steps before it still serve.
        if (first == null && iterates.isEmpty()) {
          throw breakdown;
        }
      }
    }
    return iterates;
  }

  @Override
  public Mesh initialMesh(Mesh problems, List<Feature> declared) {
    Mesh mesh = Objects.requireNonNull(start);
    start = null;
    budget.restartFrom(mesh);
    return mesh;
  }

  @Override
  public Plan plan(Step step) {
    Plan unchanged = new Plan(step.mesh());
    if (isFinished) {
      return unchanged;
    }
    Plan plan = auto.plan(step);
    Mesh next = step.mesh().apply(plan);
    if (!budget.admits(next)) {
      return unchanged;
    }
    if (budget.keepsMatricesFor(next)) {
      return plan;
    }
    start = next.startingWith(next::order);
    return unchanged;
  }

  private void observe(Step step) {
    Solution solution = step.solution();
    double rounding = rounding(solution);
    double estimate = Math.hypot(step.indicators().estimate(), rounding);
    steps++;
    int count = iterates.size();
    double least = count == 0 ? Double.POSITIVE_INFINITY : iterates.get(count - 1).estimate();
    if (estimate >= least) {
      boolean stagnates = ++stepsInVain >= PATIENCE && least < ASYMPTOTIC * solution.norm();
      isFinished = stagnates || rounding >= least;
      return;
    }
    stepsInVain = 0;
    if (count > 1 && !ErrorBound.isProgress(iterates.get(count - 2).estimate(), least)) {
      iterates.remove(count - 1);
    }
    iterates.add(
        new Iterate(
            step.mesh(), Snapshot.of(solution, problem.mesh()), estimate, solution.norm() > 0));
    isFinished = sufficiency.holds(iterates, solution.norm());
  }

  /**
   * The energy norm of the last bits of the vertex values. It grows without bound on short
   * intervals and thin quadrilaterals, where all solutions round alike and no difference of two
   * shows it.
   */
  private static double rounding(Solution solution) {
    double sum = 0;
    for (int e = 0; e < solution.mesh().size(); e++) {
      Matrix energy = solution.element(e).form().energy(1);
      for (int k = 0; k < energy.rows(); k++) {
        double ulp = Math.ulp(solution.coefficients()[solution.offset(e) + k]);
        sum += energy.get(k, k) * ulp * ulp;
      }
    }
    return Math.sqrt(sum);
  }
}
