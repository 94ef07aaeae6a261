package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hpbench.run.Figures;
import org.hpbench.run.Measuring;
import org.hpbench.run.ReferenceRequest;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.hpbench.run.StepState;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PureNeumannTest {
  /** Two unit squares, the second from x = 2. */
  private static final String ISLANDS =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      8
      1 0 0 0
      2 1 0 0
      3 1 1 0
      4 0 1 0
      5 2 0 0
      6 3 0 0
      7 3 1 0
      8 2 1 0
      $EndNodes
      $Elements
      2
      1 3 2 0 1 1 2 3 4
      2 3 2 0 2 5 6 7 8
      $EndElements
      """;

  @TempDir Path folder;

  private WrittenProblem onIslands(String lines, String parameters) throws IOException {
    Files.writeString(folder.resolve("islands.msh"), ISLANDS);
    return WrittenProblem.of(folder, "domain: {mesh: islands.msh}; " + lines, parameters);
  }

  @ParameterizedTest
  @CsvSource({
    "element=triangle, auto",
    "element=triangle, next3p",
    "element=triangle, predicted-reduction",
    "element=quad, refsoln-elem",
    "element=quad, coef-decay:estimator=equilibrated",
    "method=dg, smooth-pred"
  })
  void compatibleDataIsSolved(String parameters, String strategy) {
    String lines = "domain: unit-square; solution: 3 + cos(pi*x)*y + exp(x); boundary: neumann";
    assertThat(WrittenProblem.of(folder, lines, parameters).converged(strategy, 1e-3).error())
        .isLessThan(2e-3);
  }

  /** The means of x² are 1/3 and 19/3. */
  @ParameterizedTest
  @CsvSource({"method=galerkin, next3p:degree=2", "method=dg, uniform-p:degree=2"})
  void eachPartHasMeanZeroAndSoHasTheExactSolutionOfAPicture(String parameters, String strategy)
      throws IOException {
    List<StepState> states = new ArrayList<>();
    onIslands("solution: x^2; boundary: neumann", parameters)
        .run(strategy, 1e-6, Measuring.PLAIN, states::add);
    StepState state = states.get(0);
    for (int e = 0; e < 2; e++) {
      double x = state.mesh().cell(e).x(0);
      double mean = x < 1.5 ? 1.0 / 3 : 19.0 / 3;
      assertThat(state.coefficients()[9 * e]).isCloseTo(x * x - mean, within(1e-12));
      assertThat(state.exactMeans()[e]).isCloseTo(mean, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "x < 1.5"})
  void severalPartsAreEquilibratedWhetherOneFloatsOrAll(String reaction) throws IOException {
    String lines = "reaction: " + reaction + "; solution: sin(x + y); boundary: neumann";
    assertThat(onIslands(lines, null).converged("coef-decay:estimator=equilibrated", 1e-3).error())
        .isLessThan(1e-3);
  }

  @Test
  void eachPartMustBalanceByItself() throws IOException {
    assertThat(onIslands("source: x - 1.5; boundary: {neumann: 0}", null).refusal())
        .contains("the part of the domain at", "source, -1.0,", "flux, 0.0,", "imbalance is -1.0");
  }

  /** The solution is -((x - 1/2)² + (y - 1/2)²) / 4 times the source. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 1, 1e20})
  void balanceIsJudgedAtAnyScale(double scale) {
    String lines = "domain: unit-square; source: %s; boundary: {neumann: %s}";
    WrittenProblem balanced = WrittenProblem.of(folder, lines.formatted(scale, -scale / 4), null);
    assertThat(balanced.converged("auto", 1e-6).solutionNorm())
        .isCloseTo(scale / Math.sqrt(24), withinPercentage(1e-8));
    assertThat(WrittenProblem.of(folder, lines.formatted(scale, -scale * 0.25001), null).refusal())
        .contains("imbalance is " + (float) (-4e-5 * scale));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit-square | x^-0.9 | 10
          unit-square | (r < 0.7) | pi*0.49/4
          unit-square | 1/r | 2*ln(1 + sqrt(2))
          {interval: [0, 1]} | x^-0.9 | 10
          {interval: [0, 1]} | ln(x) | -1
          """)
  void theQuadratureOfRoughDataIsNoImbalanceAndHidesNone(
      String domain, String source, String mean) {
    String lines = "domain: %s; source: %s - %s * (%s); boundary: {neumann: 0}";
    WrittenProblem.of(folder, lines.formatted(domain, source, 1, mean), null)
        .converged("auto", 0.1);
    assertThat(
            WrittenProblem.of(folder, lines.formatted(domain, source, 1.02, mean), null).refusal())
        .contains("imbalance");
  }

  /** The solution is cos(πx) / π². */
  @Test
  void aReferenceSolutionMeasuresTheError() {
    String lines = "domain: {interval: [0, 1]}; source: cos(pi*x); boundary: {neumann: 0}";
    WrittenProblem problem = WrittenProblem.of(folder, lines, null);
    Measuring measuring =
        new ReferenceRequest(problem.key(), 1e-4, false, 20_000)
            .compute(problem.attachments(), warning -> assertThat(warning).isNull());
    Figures last = Runs.last(problem.run("uniform-h", 1e-2, measuring, state -> {}));
    double share = last.solutionNorm() * Math.PI * Math.sqrt(2);
    assertThat(last.error()).isCloseTo(Math.sqrt(1 - share * share), withinPercentage(1));
  }

  @Test
  void advectionIsRefusedAndLeastSquaresAreUnsupported() {
    String lines = "domain: unit-square; solution: x*y; boundary: neumann";
    assertThat(WrittenProblem.of(folder, lines + "; advection: [1, 0]", null).refusal())
        .contains("only Neumann data", "advection");
    RunResult run = WrittenProblem.of(folder, lines, "method=fosls").run("uniform-h", 1e-2);
    assertThat(run.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(run.message()).contains("needs Dirichlet data");
  }
}
