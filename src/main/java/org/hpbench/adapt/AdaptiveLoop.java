package org.hpbench.adapt;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.hpbench.adapt.Ending.Reason;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.fem.Method;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.SingularMatrixException;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.jspecify.annotations.Nullable;

/** Solve, estimate, mark, decide, refine and coarsen: Figure 1 of the survey, for one run. */
public final class AdaptiveLoop {
  /** Times √dofs, the relative estimate that rounding errors alone can produce or hide. */
  private static final double ROUNDOFF = 1e-14;

  private static final String BASELINE =
      ", which are large because the solution is nearly a constant; subtract that from the data";

  private final List<Feature> declared;
  private final boolean isKnownRegular;
  private final Scheme scheme;
  private final Estimator estimator;
  private final Goal goal;
  private final Effort effort;
  private final Amplification amplification;
  private final Headway headway = new Headway();

  private @Nullable Supplier<Solution> nextSolve;
  private Changes changes = Changes.NONE;

  public AdaptiveLoop(
      Equation equation, Scheme scheme, Estimator estimator, Goal goal, Effort effort) {
    this(equation, scheme, estimator, goal, effort, Amplification.NONE);
  }

  public AdaptiveLoop(
      Equation equation,
      Scheme scheme,
      Estimator estimator,
      Goal goal,
      Effort effort,
      Amplification amplification) {
    this.amplification = amplification;
    this.declared = scheme.usesSingularities() ? equation.declaredFeatures() : List.of();
    isKnownRegular = equation.isKnownRegular();
    this.scheme = scheme;
    this.estimator = estimator;
    this.goal = goal;
    this.effort = effort;
  }

  /** Runs to the end, and shows each step to the observer as soon as it is estimated. */
  public Ending run(Method method, Mesh initial, BiConsumer<Step, Changes> observer) {
    Mesh mesh = scheme.strategy().initialMesh(initial.startingWith(e -> scheme.degree()), declared);
    method.integrateAhead(estimator.extraDegrees(mesh.reference()));
    Ending ending = prepare(0, method, mesh, null);
    for (int number = 0; ending == null; number++) {
      ending = step(number, method, observer);
    }
    return ending;
  }

  private @Nullable Ending prepare(
      int number, Method method, Mesh mesh, @Nullable Solution previous) {
    long dofs = method.dofs(mesh);
    if (dofs > goal.maxDofs()) {
      return new Ending(Reason.MAX_DOFS, "step " + number + " would have " + dofs + " dofs");
    }
    effort.enter(Phase.ASSEMBLE);
    nextSolve = method.prepare(mesh, previous);
    return null;
  }

  /** A method of its own, so that nothing of one step stays on the stack during the next. */
  private @Nullable Ending step(int number, Method method, BiConsumer<Step, Changes> observer) {
    Solution solution = solve(number);
    effort.enter(Phase.ESTIMATE);
    Indicators indicators = estimate(solution);
    if (!Double.isFinite(indicators.estimate() + solution.norm())) {
      throw new ArithmeticException("the solution of step " + number + " is not finite");
    }
    Step step = new Step(number, solution, indicators, goal, scheme, declared);
    observer.accept(step, changes);
    if (goal.wasLoweredInVain()) {
      return new Ending(Reason.STALLED, "the strategy has read a tolerance that was lowered");
    }
    if (indicators.estimate() < goal.allowedError(solution)) {
      goal.allowFor(amplification.ofEstimate(step.mesh()));
    }
    Ending ending = endingAfter(step);
    if (ending != null && isConstant(solution, indicators)) {
      return ending;
    }
    while (ending != null && ending.reason() == Reason.CONVERGED && goal.lower()) {
      ending = endingAfter(step);
    }
    if (ending == null) {
      return refine(step, method);
    }
    boolean goesOn =
        ending.reason() == Reason.CONVERGED
            && number < goal.maxSteps()
            && !scheme.strategy().accepts(step)
            && refine(step, method) == null;
    return goesOn ? null : ending;
  }

  private Solution solve(int number) {
    try {
      return Objects.requireNonNull(nextSolve).get();
    } catch (SingularMatrixException singular) {
      if (isKnownRegular) {
        throw singular;
      }
      throw new BadInputException(
          "the system of step %d is singular to working precision; if the problem itself is not, another initial mesh, degree or method may avoid that"
              .formatted(number));
    }
  }

  /** The estimator's indicators, unless they are only the noise of a constant that misses data. */
  private Indicators estimate(Solution solution) {
    Indicators indicators = estimator.estimate(solution);
    if (!isConstant(solution, indicators)) {
      return indicators;
    }
    Indicators unseen = UnseenData.of(solution.primary());
    return unseen.estimate() > solution.roundingLevel() ? unseen : indicators;
  }

  /** Whether the solution is a constant other than 0, and the estimate only its rounding errors. */
  private static boolean isConstant(Solution solution, Indicators indicators) {
    double level = solution.roundingLevel();
    return level > 0 && solution.scale() == 0 && indicators.estimate() <= level;
  }

  private @Nullable Ending refine(Step step, Method method) {
    int number = step.number();
    Solution solution = step.solution();
    effort.enter(Phase.DECIDE);
    if (headway.pausesCoarsening()) {
      step.pauseCoarsening();
    }
    Plan plan = scheme.strategy().plan(step);
    if (step.mayCoarsen()) {
      scheme.coarsening().addTo(plan, step);
    }
    effort.enter(Phase.REFINE);
    if (plan.fewestVertices() > (double) goal.maxDofs()) {
      return new Ending(
          Reason.MAX_DOFS, "step " + (number + 1) + " would have over " + goal.maxDofs() + " dofs");
    }
    Mesh mesh = solution.mesh().apply(plan);
    changes = Changes.between(step, plan, mesh);
    if (changes.isEmpty() && mesh.origin(0) >= 0) {
      return new Ending(
          Reason.STALLED,
          "no marked element can be refined further; the mesh has reached degree "
              + mesh.maxDegree()
              + " and level "
              + mesh.maxLevel());
    }
    return prepare(number + 1, method, mesh, solution);
  }

  private @Nullable Ending endingAfter(Step step) {
    Solution solution = step.solution();
    double estimate = step.indicators().estimate();
    double noise =
        Math.max(
            ROUNDOFF * Math.sqrt((double) solution.dofs()) * solution.scale(),
            solution.roundingLevel());
    double target = goal.target(solution);
    if (isConstant(solution, step.indicators())
        && goal.tolerance() > 0
        && !UnseenData.hasLoad(solution.primary())) {
      return new Ending(Reason.CONVERGED, "");
    }
    if (estimate <= noise && (target < noise || goal.tolerance() == 0)) {
      String cause = noise > 0 && noise == solution.roundingLevel() ? BASELINE : "";
      return new Ending(Reason.ROUNDOFF, "the estimate is at the level of rounding errors" + cause);
    }
    if (estimate < target || estimate == 0) {
      double magnified = ROUNDOFF * amplification.ofRounding() * solution.scale();
      return magnified > goal.allowedError(solution)
          ? new Ending(
              Reason.ROUNDOFF, "so near resonance, rounding errors may exceed the tolerance")
          : new Ending(Reason.CONVERGED, "");
    }
    if (step.number() >= goal.maxSteps()) {
      return new Ending(Reason.MAX_STEPS, "stopped after " + step.number() + " refinements");
    }
    headway.add(estimate, solution.norm(), solution.dofs());
    if (headway.hasStalled()) {
      return new Ending(
          Reason.STALLED, "no lower estimate and no larger space since step " + headway.last());
    }
    return null;
  }
}
