package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.hpbench.run.Figures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VanishingDiffusionTest {
  private static final String AXIS = "; boundary: {left: neumann, default: dirichlet}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "element=triangle, coef-decay",
    "element=triangle, analyticity",
    "element=triangle, coef-decay:estimator=equilibrated",
    "element=quad, coef-decay:estimator=residual",
    "element=quad, predicted-reduction",
    "method=dg, smooth-pred"
  })
  void anAxisymmetricProblemIsSolved(String parameters, String strategy) {
    String lines = "domain: unit-square; diffusion: x; solution: cos(2*x)*exp(y)" + AXIS;
    assertThat(WrittenProblem.of(folder, lines, parameters).converged(strategy, 1e-3).error())
        .isLessThan(2e-3);
  }

  /** Four elements of degree 6 reach this tolerance with 169 dofs. */
  @ParameterizedTest
  @ValueSource(strings = {"x", "x + 1", "1e-12 * x"})
  void nlpTakesNoSmoothQuadrilateralForSingular(String diffusion) {
    String lines = "domain: unit-square; diffusion: %s; solution: cos(2*x)*exp(y)" + AXIS;
    Figures last =
        WrittenProblem.of(folder, lines.formatted(diffusion), "element=quad")
            .converged("nlp", 1e-6);
    assertThat(last.error()).isLessThan(2e-6);
    assertThat(last.dofs()).isLessThan(1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "domain: {interval: [0, 1]}; diffusion: r^2; solution: cos(2*x)" + AXIS,
        "domain: {interval: [0, 1]}; diffusion: x^2 - 2*x + 1; solution: cos(2*x)",
        "domain: {interval: [0.1, 0.7]}; diffusion: (0.7-x)*(x-0.1); solution: exp(x); boundary: neumann",
        "domain: unit-square; diffusion: x; reaction: 1/x; solution: sin(x)*exp(y)",
        "domain: unit-square; diffusion: [[1, 0], [0, y]]; solution: sin(x + y)"
      })
  void soAreOtherZeros(String lines) {
    for (String strategy : List.of("sobolev", "coef-decay")) {
      assertThat(WrittenProblem.of(folder, lines, null).converged(strategy, 1e-3).error())
          .isLessThan(2e-3);
    }
  }

  /** The solutions are (1 - x²)/6 in a ball, x - x² with a swirl's reaction, and √x. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          diffusion: x^2; source: x^2; boundary: {left: {neumann: 0}, right: {dirichlet: 0}} | 45
          diffusion: x; reaction: 1/x; source: 3*x; boundary: {dirichlet: 0} | 4
          diffusion: sqrt(x); boundary: {dirichlet: sqrt(x)} | 2
          """)
  void conditionsThatCanHoldDo(String lines, double inverseEnergy) {
    WrittenProblem problem =
        WrittenProblem.of(folder, "domain: {interval: [0, 1]}; " + lines, null);
    assertThat(problem.converged("auto", 1e-2).solutionNorm())
        .isCloseTo(1 / Math.sqrt(inverseEnergy), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x | {dirichlet: 1} | no Dirichlet value can hold
          x | {neumann: 1} | infinite energy
          x^2 | {robin: {transfer: 1, data: 0}} | no Robin condition can hold
          max(0, x - 0.2) | {neumann: 0} | the diffusion is not positive at
          x - 0.1 | {neumann: 0} | the diffusion is not positive at
          """)
  void othersAreRefused(String diffusion, String left, String message) {
    String lines =
        "domain: unit-square; diffusion: %s; boundary: {left: %s, default: {dirichlet: 0}}";
    assertThat(WrittenProblem.of(folder, lines.formatted(diffusion, left), null).refusal())
        .contains(message);
  }
}
