package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hpbench.problem.ProblemClass;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves problems from files, none of which declares what its quadrature must resolve. */
class FormulaProblemsTest {
  @TempDir Path folder;

  private static RunResult run(String spelling, String strategy, double tolerance, int maxDofs) {
    ProblemFiles files = new ProblemFiles(Path.of(""), Assertions::fail);
    String key = files.catalogFor(spelling, Problems.CATALOG).parse(spelling).key();
    RunSpec spec = new RunSpec(key, strategy, tolerance, false, new Limits(maxDofs, 100, 600));
    return Runner.run(spec, new Attachments(files.sources()));
  }

  private String saved(String lines) throws IOException {
    return Files.writeString(folder.resolve("p.yaml"), lines.replace("; ", "\n")).toString();
  }

  private static Figures last(RunResult run) {
    assertThat(run.steps()).as(run.message()).isNotEmpty();
    return run.lastStep().orElseThrow().figures();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analytic", "boundary-layer-strong", "boundary-line", "interior-line-strong", "l-shape",
        "l-shape:element=quad", "multiple-difficulties", "oscillatory-mild", "peak-sharp", "slit",
        "wave-front", "wave-front:element=quad,method=dg", "well"
      })
  void aBuiltInProblemAsAFormulaHasTheSameHistory(String name) {
    String file = "src/test/resources/problems/" + name.replaceFirst(":|$", ".yaml$0");
    List<StepRow> expected = run(name, "smooth-pred", 1e-5, 1500).steps();
    List<StepRow> steps = run(file, "smooth-pred", 1e-5, 1500).steps();
    assertThat(steps).hasSameSizeAs(expected).hasSizeGreaterThan(3);
    for (int k = 0; k < steps.size(); k++) {
      assertThat(steps.get(k).figures().dofs()).isEqualTo(expected.get(k).figures().dofs());
      assertThat(steps.get(k).figures().error())
          .isCloseTo(expected.get(k).figures().error(), withinPercentage(0.2));
    }
  }

  /** With zero Dirichlet data and a symmetric form, the squared norms of error and solution sum. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-1e4 * ((x-0.31)^2 + 50*(y-0.77)^2))",
        "exp(-1e7 * ((x-0.5)^2 + (y-0.5)^2)^2)",
        "tanh(100 * (y - 0.4 - 0.2*sin(5*x)))",
        "1 / (1 + exp(80 * (x^2 + 2*y^2 - 0.8)))",
        "1 / cosh(60 * (x*y - 0.2))^2",
        "1 / (1e-4 + (x-0.4)^2 + (y-0.6)^4)",
        "sin(40*x*y)",
        "((x-0.5)^2 + (y-0.5)^2)^0.15",
        "(sin(x-0.5)^2 + (y-0.5)^2)^0.3",
        "r^0.3",
        "max(0, 0.1 - (x-0.5)^2 - 2*(y-0.4)^2)^3",
        "(4*x*(1-x))^300"
      })
  void theTrueErrorIsRightOnEveryMesh(String formula) throws IOException {
    String u = "x*(1-x)*y*(1-y)*" + formula;
    RunResult run = run(saved("domain: unit-square; solution: " + u), "coef-decay", 1e-3, 1200);
    assertThat(run.steps()).as(run.message()).hasSizeGreaterThan(4);
    for (StepRow step : run.steps()) {
      Figures figures = step.figures();
      double norm = figures.absError() / figures.error();
      double gap = Math.sqrt(norm * norm - figures.solutionNorm() * figures.solutionNorm());
      if (figures.error() > 0.02) {
        assertThat(figures.absError())
            .as("step %d", step.step())
            .isCloseTo(gap, withinPercentage(1));
      }
    }
  }

  /** Cut into pieces as short as they are wide, these two triangles would take hours. */
  @Test
  void dataThatChangesAcrossThinTrianglesIsIntegratedQuicklyAndWell() throws IOException {
    Files.writeString(
        folder.resolve("thin.msh"),
        """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $Nodes
        4
        1 0 0 0
        2 0.8 0.6 0
        3 0.79994 0.60008 0
        4 -0.00006 0.00008 0
        $EndNodes
        $Elements
        2
        1 2 2 0 1 1 2 3
        2 2 2 0 1 1 3 4
        $EndElements
        """);
    String file = saved("domain: {mesh: thin.msh}; solution: sin(3*pi*(0.8*y - 0.6*x)/1e-4)");
    Figures figures = last(run(file, "uniform-p", 0, 30));

    // The root of the area times the mean squared gradient.
    assertThat(figures.absError() / figures.error())
        .isCloseTo(Math.sqrt(1e-4 / 2) * 3 * Math.PI / 1e-4, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain: square; diffusion: [[2+x, y/3], [y/3, 1+y^2]]; advection: [y, -x]; reaction: 1+x*y | exp(x)*sin(2*y)
          domain: l-shape; boundary: {corner: neumann, top: {robin: {transfer: 2+x}}}; diffusion: 3  | cos(x+y^2)
          domain: unit-square; reaction: 1; boundary: neumann                                        | x^3*y
          domain: {interval: [0, 2*pi]}; advection: x; boundary: {right: {robin: {transfer: 1}}}     | sin(x)/x
          domain: {interval: [0, 1]}                                                                 | x^0.8
          domain: unit-square                                                                        | r^2*log(r)
          domain: square; diffusion: if(x < 0, 1, 4)                                                 | y*if(x < 0, 4*x, x)
          """)
  void convergesToTheGivenSolution(String lines, String solution) throws IOException {
    RunResult run = run(saved(lines + "; solution: " + solution), "coef-decay", 1e-5, 20_000);
    assertThat(last(run).error()).isLessThan(1e-4);
  }

  @Test
  void withoutASolutionTheSameDataGivesTheSameNormAndNoError() throws IOException {
    String given = "domain: unit-square; solution: x*exp(y)";
    double norm = last(run(saved(given), "uniform-p", 1e-8, 5000)).solutionNorm();
    String data =
        "domain: unit-square; source: -x*exp(y); boundary: {left: {dirichlet: 0}, bottom: {neumann: -x},"
            + " top: {robin: {transfer: 2, data: 3*x*exp(1)}}, default: {dirichlet: exp(y)}}";
    RunResult run = run(saved(data), "uniform-p", 1e-8, 5000);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    // The energy norm includes the Robin term, here 2 e² / 3.
    assertThat(last(run).solutionNorm())
        .isCloseTo(Math.sqrt(norm * norm + 2 * Math.exp(2) / 3), withinPercentage(1e-6));
    assertThat(last(run).error()).isNaN();
  }

  private static String on(String mesh) {
    return "domain: {mesh: '"
        + Path.of("src/test/resources/meshes", mesh).toAbsolutePath()
        + "'}; ";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plate-41-binary.msh | regions: {TRÄGER_2: {diffusion: 4}}; boundary: {hole: neumann, 77: {robin: {transfer: 1}}} | cos(y)*if(x < 1, 4*(x-1), x-1)
          square-quads-22.msh | advection: [1, 2]; boundary: {top: neumann} | exp(x*y)
          slit.msh            | boundary: {lower lip: neumann}              | r^1.25*sin(1.25*theta)
          rod-41.msh          | regions: {iron: {diffusion: 2}}             | sin(if(x < 1, 2*(x-1), x-1))
          """)
  void convergesOnGmshMeshes(String mesh, String lines, String solution) throws IOException {
    RunResult run =
        run(saved(on(mesh) + lines + "; solution: " + solution), "coef-decay", 1e-5, 20_000);
    assertThat(last(run).error()).isLessThan(1e-4);
  }

  @Test
  void aSideMayHaveOnlyOneCondition() throws IOException {
    String twice = "solution: x; boundary: {left: neumann, outer wall: dirichlet}";
    assertThat(run(saved(on("plate-22.msh") + twice), "coef-decay", 1, 100).message())
        .contains("has two conditions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sin(3*pi*x*y)*exp(x)      | SMOOTH
          tanh(200*(y - x^2))       | FRONT_OR_LAYER
          r^0.75 + exp(-100*r^2)    | POINT_SINGULARITY
          max(0, y - x^2)^1.5 + x   | LINE_SINGULARITY
          """)
  void theClassComesFromTheFormula(String solution, ProblemClass kind) throws IOException {
    RunResult run = run(saved("domain: unit-square; solution: " + solution), "coef-decay", 1, 100);
    assertThat(run.problemClass()).isEqualTo(kind);
  }

  @Test
  void strategiesAreToldOnlyWhatIsDeclared() throws IOException {
    String corner = "domain: l-shape; solution: r^(2/3)*sin(2*theta/3)";
    assertThat(last(run(saved(corner), "apriori", 1e-3, 600)).maxLevel()).isEqualTo(1);
    String declared = saved(corner + "; singularities: {point: [0, 0], exponent: 2/3}");
    assertThat(last(run(declared, "apriori", 1e-3, 600)).dofs())
        .isEqualTo(last(run("l-shape", "apriori", 1e-3, 600)).dofs());
  }

  @Test
  void aFaultThatOnlyARunFindsEndsItWithTheCause() throws IOException {
    String file = saved("domain: unit-square; boundary: {dirichlet: r^0.5}; diffusion: r - 1e-3");
    RunResult run = run(file, "coef-decay", 1e-4, 5000);
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.message()).startsWith("the diffusion is not positive at");
  }

  @ParameterizedTest
  @ValueSource(strings = {"problems/bump.yaml:alpha=50", "problems/cooling-fin.yaml"})
  void theExamplesConverge(String spelling) {
    assertThat(run(spelling, "coef-decay", 1e-3, 20_000).status()).isEqualTo(Status.CONVERGED);
  }
}
