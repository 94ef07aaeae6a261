package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Elements, methods, estimators and strategies that do not go together, in the real catalogues. */
class UnsupportedCombinationsTest {
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wide-angle:element=quad | uniform-h | element=quad needs a domain of rectangles
          mixed-type:method=galerkin | uniform-h | vanishes, which needs method=dg
          mixed-type:method=fosls | uniform-h | vanishes, which needs method=dg
          elasticity-mode-1:method=dg | uniform-h | method=dg is for scalar equations
          battery:method=dg | uniform-h | true error of battery is known only for
          elasticity-mode-1:method=fosls | uniform-h | Poisson's equation in two dimensions
          power-1d:method=fosls | uniform-h | Poisson's equation in two dimensions
          boundary-layer-mild:method=fosls | uniform-h | Poisson's equation in two dimensions
          l-shape:method=fosls | uniform-h | needs a solution in H²
          arc:method=fosls | next3p | local problems of next3p
          arc:method=fosls | hp-errest | local problems of hp-errest
          arc:method=dg | nlp | local problems of nlp
          arc:method=dg | predicted-reduction | local problems of predicted-reduction
          arc | adaptive-h:estimator=functional | functional has no meaning with method=galerkin
          arc | adaptive-h:estimator=dual-weighted | dual-weighted has no meaning with method=galerkin
          arc:method=fosls | adaptive-h:estimator=predicted | predicted has no meaning with method=fosls here; use functional
          arc:method=fosls | adaptive-h:estimator=residual | residual has no meaning with method=fosls
          arc:method=dg | analyticity:estimator=neumann | neumann has no meaning with method=dg
          arc:method=dg | adaptive-h:estimator=equilibrated | equilibrated has no meaning with method=dg here; use residual
          arc:method=dg | adaptive-h:estimator=dual-weighted | dual-weighted has no meaning with method=dg
          mixed-type | adaptive-h:estimator=exact | exact has no meaning with method=dg here; use dual-weighted
          arc:element=quad | adaptive-h:max-degree=22 | above the 21 of a quad
          """)
  void endAsUnsupportedAndAreRefusedBySolve(String problem, String strategy, String cause) {
    RunResult run = Runs.forSteps(problem, strategy, 1);
    assertThat(run.status()).as(run.message()).isEqualTo(Status.UNSUPPORTED);
    assertThat(run.message()).contains(cause);
    assertThat(run.steps()).isEmpty();

    Invocation solve = Invocation.of(Main.ENGINE, "solve", problem, strategy, "--max-steps", 1);
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains("cannot solve", cause);
    assertThat(solve.out()).isEmpty();
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l-shape:element=quad | adaptive-h
          l-shape:method=dg | adaptive-h
          power-1d:method=dg | adaptive-h
          elasticity-mode-1:element=quad | adaptive-h
          arc:method=fosls | adaptive-h:estimator=functional
          arc:method=fosls | adaptive-h:estimator=reference
          arc:method=fosls | adaptive-h:estimator=exact
          arc:method=dg | adaptive-h:estimator=residual
          arc:method=dg | adaptive-h:estimator=reference
          arc:method=dg | adaptive-h:estimator=exact
          mixed-type | adaptive-h:estimator=dual-weighted
          """)
  void theirNeighboursWithAMeaningRun(String problem, String strategy) {
    RunResult run = Runs.forSteps(problem, strategy, 1);
    assertThat(run.status()).as(run.message()).isEqualTo(Status.MAX_STEPS);
    assertThat(Runs.last(run).estimate()).isPositive().isFinite();
  }

  @ParameterizedTest
  @CsvSource({
    "arc:method=fosls, functional",
    "arc:method=dg, residual",
    "mixed-type, dual-weighted"
  })
  void aDefaultEstimatorGivesWayToTheMethodsOwn(String problem, String own) {
    RunResult run = Runs.forSteps(problem, "adaptive-h", 1);
    assertThat(run.status()).as(run.message()).isEqualTo(Status.MAX_STEPS);
    assertThat(run.strategyParams()).containsEntry("estimator", own);
  }
}
