package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hpbench.run.Figures;
import org.hpbench.run.ReferenceRequest;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantSolutionTest {
  private static final String KELVIN = "domain: unit-square; boundary: {dirichlet: 293.15}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain: unit-square; solution: 293.15 | element=triangle | auto
          domain: unit-square; solution: -1e-30 | element=quad,cells=7 | refsoln-elem
          domain: unit-square; solution: 293.15 | method=dg | uniform-p:degree=8
          domain: unit-square; solution: 293.15 | method=fosls | ace
          domain: unit-square; boundary: {dirichlet: 293.15} | | auto
          domain: unit-square; boundary: {dirichlet: 293.15} | method=dg | coef-decay
          domain: unit-square; solution: 1e15/7 | cells=3 | coef-decay
          domain: unit-square; solution: 0 | | auto
          domain: unit-square; solution: 5; boundary: neumann | | coef-decay
          domain: l-shape; advection: [100, 3]; boundary: {dirichlet: 7} | | smooth-pred
          domain: {interval: [1e3, 1000.001]}; diffusion: 1e5*x; solution: 293.15 | cells=1000 | sobolev
          """)
  void aConstantStopsAtOnceWithNoRelativeFigures(String lines, String parameters, String strategy) {
    RunResult run = WrittenProblem.of(folder, lines, parameters).run(strategy, 1e-4);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.message()).isNullOrEmpty();
    assertThat(run.steps()).hasSize(1);
    assertThat(Runs.last(run).solutionNorm()).isZero();
    assertThat(Runs.last(run).estimate()).isNaN();
    assertThat(Runs.last(run).error()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"element=triangle, smooth-pred", "element=quad, uniform-p", "method=dg, smooth-pred"})
  void aLargeConstantChangesNothingUntilItsRoundingErrorsCount(String parameters, String strategy) {
    String lines = "domain: unit-square; solution: %s + sin(3*x)*exp(y)";
    Figures plain =
        WrittenProblem.of(folder, lines.formatted(0), parameters).converged(strategy, 1e-3);
    WrittenProblem raised = WrittenProblem.of(folder, lines.formatted(1e8), parameters);
    Figures figures = raised.converged(strategy, 1e-3);
    assertThat(figures.dofs()).isEqualTo(plain.dofs());
    assertThat(figures.solutionNorm()).isCloseTo(plain.solutionNorm(), withinPercentage(1e-4));
    assertThat(figures.error()).isCloseTo(plain.error(), withinPercentage(1));

    RunResult tight = raised.run(strategy, 1e-10);
    assertThat(tight.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(tight.message()).contains("nearly a constant");
    assertThat(Runs.last(tight).dofs()).isLessThan(1000);
  }

  @Test
  void aVariationBelowRoundingIsNotCalledConverged() {
    String lines = "domain: unit-square; solution: 1e17 + sin(3*x)";
    assertThat(WrittenProblem.of(folder, lines, null).run("auto", 1e-3).status())
        .isEqualTo(Status.ROUNDOFF);
  }

  /** The solution is 300 + sin(2πx) sinh(2πy) / sinh(2π), with the energy π coth(2π). */
  @Test
  void dataThatIsConstantOnlyAtTheVerticesIsNotTakenForAConstant() {
    String lines = "domain: unit-square; boundary: {dirichlet: 300 + sin(2*pi*x)*y}";
    assertThat(WrittenProblem.of(folder, lines, null).converged("coef-decay", 1e-3).solutionNorm())
        .isCloseTo(Math.sqrt(Math.PI / Math.tanh(2 * Math.PI)), withinPercentage(0.1));
  }

  @Test
  void aConstantReferenceSolutionSaysSo() {
    WrittenProblem problem = WrittenProblem.of(folder, KELVIN, null);
    List<String> warnings = new ArrayList<>();
    new ReferenceRequest(problem.key(), 1e-4, false, 20_000)
        .compute(problem.attachments(), warnings::add);
    assertThat(warnings).singleElement().asString().contains("is constant");
  }
}
