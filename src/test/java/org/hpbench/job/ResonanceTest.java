package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.hpbench.run.Figures;
import org.hpbench.run.RunResult;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResonanceTest {
  private static final String ROD = "domain: {interval: [0, 1]}; ";
  private static final String DRIVEN = "; source: 1; boundary: {dirichlet: 0}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain: unit-square; reaction: -2*pi^2; source: 1; boundary: {dirichlet: 0} |
          domain: unit-square; reaction: -5*pi^2; source: 1; boundary: {dirichlet: 0} | element=quad
          domain: unit-square; reaction: -pi^2; solution: x^2; boundary: neumann | method=dg
          domain: unit-square; advection: [2, 0]; reaction: -2*pi^2 - 1; solution: x |
          domain: {interval: [0, 1]}; reaction: -400*pi^2; source: 0; boundary: {dirichlet: 0} |
          domain: {interval: [0, 1e-6]}; diffusion: 1e9; reaction: -1e21*pi^2; solution: x |
          domain: {interval: [1, 2]}; reaction: -(0.25 + (pi/ln(2))^2)/x^2; solution: x |
          """)
  void anOperatorAtResonanceIsSingularWhateverItsData(String lines, String parameters) {
    assertThat(WrittenProblem.of(folder, lines, parameters).refusal())
        .startsWith("the system is singular");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"element=triangle", "element=quad"})
  void soIsOneWhoseModeHasACornerSingularity(String element) {
    String lines = "domain: l-shape; reaction: -9.6397238440219" + DRIVEN;
    assertThat(WrittenProblem.of(folder, lines, element).refusal())
        .startsWith("the system is singular");
  }

  /** The solution is (cos k(x - 1/2) / cos(k/2) - 1) / k². */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, -1e-3, 1e-6, -1e-6, 1e-8})
  void nearResonanceTheNormIsRight(double gap) {
    double k = Math.PI * Math.sqrt(1 + gap);
    double cos = Math.cos(k / 2);
    double norm = Math.sqrt(1 / (cos * cos) - 4 * Math.tan(k / 2) / k + 1) / k;
    WrittenProblem problem =
        WrittenProblem.of(folder, ROD + "reaction: -pi^2 * (1 + " + gap + ")" + DRIVEN, null);
    for (String strategy : List.of("auto", "coef-decay", "smooth-pred", "refsoln-elem")) {
      assertThat(problem.converged(strategy, 1e-3).solutionNorm())
          .as(strategy)
          .isCloseTo(norm, withinPercentage(0.2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"element=triangle", "element=quad", "method=dg"})
  void nearResonanceTheErrorMeetsTheToleranceThoughTheModeIsNotTheSolution(String parameters) {
    String lines = "domain: unit-square; reaction: -2*pi^2 * (1 - 1e-6); solution: exp(x + 2*y)";
    assertThat(WrittenProblem.of(folder, lines, parameters).converged("uniform-p", 1e-2).error())
        .isLessThan(1e-2);
  }

  /** Each first cell is half a wave long. The solution is (cos kx - 1) / k², with k = 4π. */
  @Test
  void cellsAtResonanceDoNotSpoilARegularProblem() {
    String lines =
        "reaction: -16*pi^2; source: 1; boundary: {left: {dirichlet: 0}, right: {neumann: 0}}";
    WrittenProblem problem = WrittenProblem.of(folder, ROD + lines, null);
    for (String strategy : List.of("auto", "uniform-p:degree=12")) {
      assertThat(problem.converged(strategy, 1e-10).solutionNorm())
          .isCloseTo(Math.sqrt(2) / (4 * Math.PI), withinPercentage(1e-8));
    }
  }

  /** The peak has one quadrilateral split, beside three at resonance. */
  @Tag("slow")
  @Test
  void norDoTheyAtHangingNodes() {
    String lines =
        "domain: unit-square; reaction: -8*pi^2; solution: exp(-100*r^2) + x*y; boundary: {robin: {transfer: 3}}";
    WrittenProblem problem = WrittenProblem.of(folder, lines, "element=quad");
    Figures last = problem.converged("adaptive-h:degree=12,marker=maximum", 1e-6);
    assertThat(last.maxLevel()).isGreaterThan(0);
    assertThat(last.error()).isLessThan(1e-5);
  }

  @Test
  void aToleranceBelowTheMagnifiedRoundingErrorsIsNotCalledMet() {
    RunResult run =
        WrittenProblem.of(folder, ROD + "reaction: -pi^2 * (1 + 1e-8)" + DRIVEN, null)
            .run("uniform-p", 1e-9);
    assertThat(run.status()).isEqualTo(Status.ROUNDOFF);
  }
}
