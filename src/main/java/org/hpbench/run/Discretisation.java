package org.hpbench.run;

import java.util.List;
import org.hpbench.adapt.Scheme;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.MethodEstimator;
import org.hpbench.estimate.ResidualEstimator;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Method;
import org.hpbench.fem.dg.Discontinuous;
import org.hpbench.fem.fosls.LeastSquares;
import org.hpbench.param.Setting;
import org.hpbench.param.UnsupportedException;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.problem.Truth;
import org.jspecify.annotations.Nullable;

/**
 * The method and the estimator of a run. Least squares and discontinuous Galerkin bring their own
 * estimator, which takes the place of a strategy's default but never of another choice. Naming the
 * default changes nothing, since keys leave defaults out.
 *
 * @param estimator null for the true error
 */
record Discretisation(Method method, String estimatorName, @Nullable Estimator estimator) {
  /** Throws an {@link UnsupportedException} for a combination that has no meaning. */
  static Discretisation of(
      Setting<Problem> setting,
      Problem problem,
      Setting<Scheme> strategy,
      Scheme scheme,
      Effort effort) {
    String name = Problems.method(setting);
    boolean hasGoal = problem.equation().goal() != null;
    if (hasGoal && !name.equals("dg")) {
      throw new UnsupportedException(
          "the diffusion of " + setting.name() + " vanishes, which needs method=dg");
    }
    Method method = method(name, setting, problem, effort);
    String asked = strategy.parameters().getOrDefault("estimator", "neumann");
    if (name.equals("galerkin")) {
      if (asked.equals("functional") || asked.equals("dual-weighted")) {
        throw new UnsupportedException(
            "estimator=" + asked + " has no meaning with method=galerkin");
      }
      return new Discretisation(method, asked, scheme.estimator());
    }
    if (scheme.strategy().needsGalerkin()) {
      throw new UnsupportedException(
          "the local problems of " + strategy.name() + " are those of method=galerkin");
    }
    List<String> offered =
        hasGoal
            ? List.of("dual-weighted")
            : List.of(name.equals("dg") ? "residual" : "functional", "reference", "exact");
    if (!strategy.key().matches(".*[:,]estimator=.*")
        && !(offered.contains(asked) && name.equals("dg"))) {
      String own = offered.get(0);
      return new Discretisation(
          method, own, own.equals("residual") ? new ResidualEstimator() : new MethodEstimator());
    }
    if (!offered.contains(asked)) {
      throw new UnsupportedException(
          "estimator="
              + asked
              + " has no meaning with method="
              + name
              + " here; use "
              + String.join(" or ", offered));
    }
    return new Discretisation(method, asked, scheme.estimator());
  }

  private static Method method(
      String name, Setting<Problem> setting, Problem problem, Effort effort) {
    if (name.equals("fosls")) {
      return new LeastSquares(problem.equation(), problem.mesh(), effort);
    }
    if (name.equals("galerkin")) {
      return new Galerkin(problem.equation(), problem.mesh().reference(), effort);
    }
    if (problem.equation().components() > 1) {
      throw new UnsupportedException("method=dg is for scalar equations");
    }
    if (problem.truth() instanceof Truth.Energy) {
      throw new UnsupportedException(
          "the true error of " + setting.name() + " is known only for method=galerkin");
    }
    return new Discontinuous(
        problem.equation(), problem.mesh().reference(), Problems.penalty(setting), effort);
  }
}
