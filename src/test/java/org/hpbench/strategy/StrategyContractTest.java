package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hpbench.param.Definition;
import org.hpbench.problem.Problems;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every registered strategy must satisfy. */
class StrategyContractTest {
  private static final Set<String> YARDSTICKS = Set.of("radical-grid", "geometric-grid");
  private static final List<String> GALERKIN_ONLY =
      List.of("predicted-reduction", "next3p", "nlp", "hp-errest");
  private static final Limits SMALL = new Limits(1000, 8, 60);

  static Stream<String> strategies() {
    return Strategies.CATALOG.definitions().stream().map(Definition::name);
  }

  static Stream<String> generalStrategies() {
    return strategies().filter(name -> !YARDSTICKS.contains(name));
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void runsOnEveryProblem(String strategy) {
    for (Definition<?> problem : Problems.CATALOG.definitions()) {
      RunResult run = Runs.limited(problem.name(), strategy, 1e-4, SMALL);
      if (YARDSTICKS.contains(strategy) && !problem.name().equals("power-1d")) {
        assertThat(run.status()).isEqualTo(Status.UNSUPPORTED);
        assertThat(run.message()).contains("power-1d");
      } else if (GALERKIN_ONLY.contains(strategy) && problem.name().equals("mixed-type")) {
        assertThat(run.status()).isEqualTo(Status.UNSUPPORTED);
        assertThat(run.message()).contains("method=galerkin");
      } else {
        assertThat(run.status())
            .as("%s: %s", problem.name(), run.message())
            .isIn(Status.CONVERGED, Status.MAX_STEPS, Status.MAX_DOFS);
        assertThat(run.steps()).allMatch(step -> step.figures().error() > 0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("generalStrategies")
  void convergesOnEachKindOfElement(String strategy) {
    for (String problem :
        List.of("wave-front:alpha=5", "layer-1d:epsilon=0.01", "elasticity-mode-2")) {
      RunResult run = Runs.toTolerance(problem, strategy + ":degree=2", 2e-2);
      assertThat(run.status()).as("%s: %s", problem, run.message()).isEqualTo(Status.CONVERGED);
      assertThat(Runs.last(run).error()).as(problem).isLessThan(10 * 2e-2);
    }
  }

  @ParameterizedTest
  @MethodSource("generalStrategies")
  void respectsTheHighestDegreeAndRepeatsItself(String strategy) {
    Limits limits = new Limits(3000, 12, 60);
    for (String problem : List.of("l-shape", "kink-1d")) {
      RunResult run = Runs.limited(problem, strategy + ":max-degree=3", 1e-6, limits);
      assertThat(run.status()).as(run.message()).isNotEqualTo(Status.FAILED);
      assertThat(run.steps()).allMatch(step -> step.figures().maxDegree() <= 3);
      assertThat(Runs.limited(problem, strategy + ":max-degree=3", 1e-6, limits).steps())
          .extracting(StepRow::figures)
          .isEqualTo(run.steps().stream().map(StepRow::figures).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tolerance", "maximum", "doerfler", "fixed-fraction", "wee", "ace", "all"})
  void anyMarkerGoesWithAnyEstimatorAndStrategy(String marker) {
    List<String> estimators =
        List.of("neumann", "equilibrated", "residual", "reference", "predicted", "exact");
    for (String strategy : generalStrategies().toList()) {
      for (String estimator : estimators) {
        for (String problem : List.of("l-shape", "root-1d")) {
          String key = strategy + ":coarsen=true,marker=" + marker + ",estimator=" + estimator;
          RunResult run = Runs.limited(problem, key, 1e-4, new Limits(2000, 4, 60));
          assertThat(run.status())
              .as("%s %s: %s", problem, key, run.message())
              .isIn(Status.MAX_STEPS, Status.MAX_DOFS);
          assertThat(Runs.last(run).dofs())
              .as("%s %s", problem, key)
              .isGreaterThan(run.steps().get(0).figures().dofs());
        }
      }
    }
  }

  @Test
  void noStrategyIsAnotherUnderANewName() {
    Map<List<Long>, String> byHistory = new HashMap<>();
    for (String strategy : strategies().toList()) {
      List<Long> history =
          Stream.of("l-shape", "wave-front-mild", "kink-1d", "power-1d")
              .flatMap(
                  problem ->
                      Runs.limited(problem, strategy, 1e-4, new Limits(3000, 14, 60))
                          .steps()
                          .stream())
              .map(step -> step.figures().dofs())
              .toList();
      assertThat(byHistory.put(history, strategy)).as("the twin of %s", strategy).isNull();
    }
  }

  @Test
  void thePapersSpellingsAreAccepted() {
    assertThat(
            Stream.of("COEF_DECAY", "H&P ERREST", "h&p_errest", "REFSOLN_EDGE", "T3S", "hp-MWEE"))
        .extracting(name -> Strategies.CATALOG.parse(name).key())
        .containsExactly("coef-decay", "hp-errest", "hp-errest", "refsoln-edge", "t3s", "hp-mwee");
    assertThat(Strategies.CATALOG.group("survey")).hasSize(13);
  }

  @Test
  void babuskasFactorNeedsASingularityInOneDimension() {
    for (String problem : List.of("l-shape", "layer-1d")) {
      RunResult run = Runs.forSteps(problem, "hp-mace:factor=babuska", 2);
      assertThat(run.status()).isEqualTo(Status.UNSUPPORTED);
      assertThat(run.message()).contains("factor=general");
    }
  }
}
