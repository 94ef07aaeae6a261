package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Unmetered;
import org.hpbench.param.Definition;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.problem.Truth;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrueErrorTest {
  static List<String> problems() {
    return Problems.CATALOG.definitions().stream()
        .map(Definition::name)
        .filter(name -> Problems.CATALOG.parse(name).create().truth() instanceof Truth.Exact)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void updatesAgreeWithFreshIntegralsOfManyMoreDigits(String name) {
    Problem problem = Problems.CATALOG.parse(name).create();
    Truth.Exact exact = (Truth.Exact) problem.truth();
    Scheme scheme = Strategies.CATALOG.parse("smooth-pred").create();
    TrueError running = new TrueError(problem, exact, TrueError.MEASURING, () -> {});
    List<Double> checked = new ArrayList<>();
    Goal goal = new Goal(1e-7, false, 24, 4000);
    new AdaptiveLoop(
            problem.equation(),
            scheme,
            Objects.requireNonNull(scheme.estimator()),
            goal,
            new Unmetered())
        .run(
            new Galerkin(problem.equation(), problem.mesh().reference(), new Unmetered()),
            problem.mesh(),
            (step, changes) -> {
              double error = running.estimate(step.solution()).estimate();
              if (step.number() % 3 == 0) {
                TrueError fresh = new TrueError(problem, exact, 7, () -> {});
                assertThat(error)
                    .as("step %d", step.number())
                    .isCloseTo(fresh.estimate(step.solution()).estimate(), withinPercentage(0.2));
                checked.add(error);
              }
            });
    assertThat(checked).hasSizeGreaterThan(1);
  }

  @Test
  void agreesWithTheGapInEnergyWhereThatHasDigitsLeft() {
    for (StepRow step : Runs.toTolerance("square-corners", "coef-decay", 1e-5).steps()) {
      double gap = 0.03514425373878843 - Math.pow(step.figures().solutionNorm(), 2);
      assertThat(step.figures().absError()).isCloseTo(Math.sqrt(gap), withinPercentage(0.1));
    }
  }
}
