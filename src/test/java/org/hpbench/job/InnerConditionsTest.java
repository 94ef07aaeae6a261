package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.Status;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions on curves and points inside the domain. */
class InnerConditionsTest {
  private static final String EXAMPLES = "src/test/resources/problems/";
  private static final String CONTRAST = "regions: {east: {diffusion: 30}}; ";

  /** Harmonic on both sides of x = 1/2, and zero on the boundary. */
  private static final String ROOF = "solution: sin(pi*y) * sinh(pi*min(x, 1-x)); ";

  /** Steep west of the line, so that nodes come to hang on it. It takes its factor in the east. */
  private static final String RIDGE =
      "solution: exp(-60*(y-0.3)^2) * if(x < 0.5, exp(9*(x-0.5)), %s); ";

  private static final List<String> ESTIMATORS =
      List.of("neumann", "residual", "equilibrated", "hierarchical", "predicted", "reference");

  @TempDir Path folder;

  private static GridFile halved(String element) {
    return new GridFile(2, element).curve("wire", 1, 0, 1, 2, 2);
  }

  private String saved(String mesh, String lines) throws IOException {
    Files.writeString(folder.resolve("m.msh"), mesh);
    String text = "domain: {mesh: m.msh}\n" + lines.replace("; ", "\n");
    return Files.writeString(folder.resolve("p.yaml"), text).toString();
  }

  private String saved(GridFile mesh, String lines) throws IOException {
    return saved(mesh.text(), lines);
  }

  private static Setting<?> setting(String spelling) {
    return new ProblemFiles(Path.of(""), Assertions::fail)
        .catalogFor(spelling, Problems.CATALOG)
        .parse(spelling);
  }

  private static RunResult run(String spelling, String strategy, double tolerance, Limits limits) {
    ProblemFiles files = new ProblemFiles(Path.of(""), Assertions::fail);
    String key = files.catalogFor(spelling, Problems.CATALOG).parse(spelling).key();
    RunSpec spec = new RunSpec(key, strategy, tolerance, false, limits);
    return Runner.run(spec, new Attachments(files.sources()));
  }

  private static Figures converged(String spelling, String strategy, double tolerance) {
    RunResult run = run(spelling, strategy, tolerance, new Limits(30_000, 100, 600));
    assertThat(run.status()).as(strategy + ": " + run.message()).isEqualTo(Status.CONVERGED);
    return run.lastStep().orElseThrow().figures();
  }

  @Test
  void aGroupMayLiePartlyInsideAndPartlyOnTheBoundary() {
    assertThat(converged(EXAMPLES + "electrode.yaml", "auto", 1e-4).solutionNorm())
        .isCloseTo(1.348941877, within(1e-6));
  }

  @Test
  void aValueHoldsInTheMiddleOfARod() {
    assertThat(converged(EXAMPLES + "rod.yaml", "auto", 1e-4).solutionNorm())
        .isCloseTo(Math.sqrt(1.0 / 6), within(1e-9));
  }

  /** The solution is a roof with the slope 1, and the cells are cut into the other kind. */
  @ParameterizedTest
  @CsvSource({"triangle,quad", "quad,triangle"})
  void aLineSourceCountsInTheBalanceOfPureNeumannData(String given, String element)
      throws IOException {
    GridFile mesh = halved(given).curve("left", 0, 0, 0, 2, 2).curve("right", 2, 0, 2, 2, 2);
    String file =
        saved(
            mesh,
            "boundary: {wire: {neumann: 2}, left: {neumann: -1}, right: {neumann: -1},"
                + " default: {neumann: 0}}");
    assertThat(converged(file + ":element=" + element, "auto", 1e-6).solutionNorm())
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source: 1; boundary: {ends: {dirichlet: 0}, middle: {dirichlet: 0}} | 1 | 6
          source: 1; boundary: {ends: {neumann: 0}, middle: {dirichlet: 5}} | 2 | 3
          source: 1; boundary: {dirichlet: 0} | 2 | 3
          boundary: {ends: {dirichlet: 0}, middle: {neumann: 3}} | 9 | 2
          boundary: {ends: {dirichlet: 0}, middle: {robin: {transfer: 5, data: 3}}} | 9 | 7
          boundary: {ends: {neumann: 1}, middle: {robin: {transfer: 4, data: 0}}} | 3 | 1
          solution: abs(x - 1); boundary: {middle: neumann} | 2 | 1
          solution: abs(x - 1); boundary: {middle: dirichlet} | 2 | 1
          """)
  void aPointInsideAnInterval(String lines, double numerator, double denominator)
      throws IOException {
    String file = saved(Files.readString(Path.of(EXAMPLES, "rod.msh")), lines);
    for (String method : List.of("", ":method=dg")) {
      assertThat(converged(file + method, "smooth-pred:degree=2", 1e-6).solutionNorm())
          .isCloseTo(Math.sqrt(numerator / denominator), within(1e-9));
    }
  }

  /** The squared norm is the integral of the data times the solution. */
  @ParameterizedTest
  @CsvSource({"triangle,0,galerkin", "quad,7,galerkin", "triangle,7,dg", "quad,0,dg"})
  void dataOnACurveIsALineSource(String element, double transfer, String method)
      throws IOException {
    double height = Math.sinh(Math.PI / 2);
    double data = 31 * Math.PI * Math.cosh(Math.PI / 2) + transfer * height;
    String condition =
        transfer == 0
            ? "neumann: " + data + "*sin(pi*y)"
            : "robin: {transfer: " + transfer + ", data: " + data + "*sin(pi*y)}";
    String file =
        saved(
            halved(element),
            CONTRAST + "boundary: {wire: {" + condition + "}, default: {dirichlet: 0}}");
    Figures last = converged(file + ":method=" + method, "uniform-p", 1e-7);
    assertThat(last.solutionNorm()).isCloseTo(Math.sqrt(data * height / 2), withinPercentage(1e-5));
    assertThat(last.maxDegree()).isLessThan(12);
  }

  /** An estimator that missed the source would see a jump of the flux that never falls. */
  @ParameterizedTest
  @ValueSource(strings = {"triangle", "quad"})
  void estimatorsSeeALineSource(String element) throws IOException {
    String file =
        saved(halved(element), ROOF + CONTRAST + "boundary: {wire: {robin: {transfer: 2+y}}}");
    for (String estimator : ESTIMATORS) {
      Figures last = converged(file, "uniform-p:estimator=" + estimator, 1e-6);
      assertThat(last.error()).as(estimator).isLessThan(1e-5);
      assertThat(last.maxDegree()).as(estimator).isLessThan(11);
    }
  }

  /** The slope 0.3 in the east continues the flux, and needs no source. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"triangle", "quad"})
  void aLineSourceCostsNoMoreThanAnInterface(String element) throws IOException {
    String wire = "boundary: {wire: {robin: {transfer: 2+y}}}";
    for (String estimator : ESTIMATORS.subList(0, 4)) {
      String strategy = "coef-decay:estimator=" + estimator;
      String plain = saved(halved(element), RIDGE.formatted("0.85+0.3*x") + CONTRAST);
      Figures without = converged(plain, strategy, 1e-4);
      Figures with =
          converged(
              saved(halved(element), RIDGE.formatted("1.5-x") + CONTRAST + wire), strategy, 1e-4);
      assertThat((double) with.dofs()).as(estimator).isLessThan(1.5 * without.dofs());
      assertThat(with.effectivity() / without.effectivity()).as(estimator).isBetween(0.5, 2.0);
    }
  }

  /** The curve is the middle third of y = 1/3, in a grid with that many sides along it. */
  private String shortElectrode(int sides, String element) throws IOException {
    return saved(
        new GridFile(3 * sides, element).curve("wire", sides, sides, 2 * sides, sides, sides),
        "boundary: {wire: {dirichlet: 1+x}, default: {dirichlet: 0}}");
  }

  @Tag("slow")
  @Test
  void oneSideBetweenTrianglesIsCutOpenToo() throws IOException {
    double expected = converged(shortElectrode(2, "triangle"), "auto", 1e-3).solutionNorm();
    for (String strategy : List.of("auto", "smooth-pred")) {
      assertThat(converged(shortElectrode(1, "triangle"), strategy, 1e-3).solutionNorm())
          .isCloseTo(expected, withinPercentage(2e-3));
    }
  }

  @Test
  void oneSideBetweenQuadrilateralsRefinesToTwo() throws IOException {
    Limits limits = new Limits(2000, 2, 600);
    String strategy = "uniform-h:degree=3";
    Figures halved =
        run(shortElectrode(1, "quad"), strategy, 1e-9, limits).steps().get(1).figures();
    Figures given = run(shortElectrode(2, "quad"), strategy, 1e-9, limits).steps().get(0).figures();
    assertThat(halved.dofs()).isEqualTo(given.dofs()).isEqualTo(19 * 19 + 5);
    assertThat(halved.solutionNorm()).isCloseTo(given.solutionNorm(), within(1e-12));
    assertThat(halved.estimate()).isCloseTo(given.estimate(), within(1e-9));
  }

  @Test
  void aDirichletCurveIsASlit() throws IOException {
    String lines =
        "definitions: {a: 'atan2(0.5-y, 0.5-x)'}; "
            + "solution: hypot(x-0.5, y-0.5)^0.5 * cos(a/2); boundary: {wire: dirichlet}";
    Figures last =
        converged(
            saved(new GridFile(2, "triangle").curve("wire", 1, 1, 2, 1, 1), lines), "auto", 1e-4);
    assertThat(last.error()).isLessThan(2e-4);
    assertThat(last.dofs()).isLessThan(6000);
  }

  @Test
  void aCurveWithoutAConditionChangesNothing() throws IOException {
    String lines = "source: 1; boundary: {default: {dirichlet: 0}}";
    String file = saved(new GridFile(2, "triangle"), lines);
    String key = setting(file).key();
    Figures plain = converged(file, "auto", 1e-3);
    saved(halved("triangle").point("probe", 1, 1), lines);
    assertThat(setting(file).key()).isEqualTo(key);
    assertThat(converged(file, "auto", 1e-3)).isEqualTo(plain);
  }

  @Test
  void theKeyFollowsACurveWithACondition() throws IOException {
    String lines = "boundary: {wire: {neumann: 1}, default: {dirichlet: 0}}";
    String key = setting(saved(halved("quad"), lines)).key();
    assertThat(setting(saved(new GridFile(2, "quad").curve("wire", 1, 0, 1, 1, 1), lines)).key())
        .isNotEqualTo(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          boundary: {pin: {dirichlet: 1}, default: {dirichlet: 0}} | 'pin' at (0.5, 0.5) can have no condition: in two dimensions a point has no capacity
          boundary: {loose: {dirichlet: 0}, default: {dirichlet: 0}} | does not run along sides of cells
          boundary: {wire: {dirichlet: 1}, default: {dirichlet: 0}} | the Dirichlet data jumps by 1.0 at (0.5,
          boundary: {wire: {dirichlet: 0}, half: {neumann: 1}, default: {dirichlet: 0}} | has two conditions
          boundary: {wyre: {dirichlet: 0}, default: {dirichlet: 0}} | the nearest is 'wire'
          boundary: {wire: {dirichlet: 0}} | has no condition
          solution: abs(x - 0.5) | its flux jumps
          solution: abs(x - 0.5); boundary: {half: neumann} | its flux jumps
          solution: abs(x - 0.5 - 1e-13); boundary: {wire: neumann} | flux jumps beside 'wire'
          solution: sign(x - 0.5); boundary: {wire: neumann} | the solution jumps
          solution: sign(x - 0.5); boundary: {wire: dirichlet} | the solution jumps
          """)
  void faultsNameTheirCause(String lines, String message) throws IOException {
    GridFile mesh =
        halved("triangle")
            .curve("half", 1, 0, 1, 1, 1)
            .curve("loose", 0, 1, 1, 0, 1)
            .point("pin", 1, 1);
    String file = saved(mesh, lines);
    assertThatThrownBy(() -> setting(file).create())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void partsThatTouchInAPointMayHaveOtherValuesThere() throws IOException {
    String mesh =
        """
        $MeshFormat\n2.2 0 8\n$EndMeshFormat
        $Nodes\n5\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 -1 0 0\n5 0 -1 0\n$EndNodes
        $Elements\n5\n1 2 2 9 1 1 2 3\n2 2 2 9 1 1 4 5
        3 1 2 1 1 1 2\n4 1 2 1 1 2 3\n5 1 2 1 1 3 1\n$EndElements
        """;
    String file = saved(mesh, "boundary: {1: {dirichlet: 1+x}, default: {dirichlet: y}}");
    assertThat(converged(file, "auto", 1e-8).solutionNorm()).isCloseTo(1, within(1e-12));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"triangle,neumann", "quad,neumann", "triangle,dirichlet", "quad,dirichlet"})
  void everyStrategyLowersTheErrorAndKnowsIt(String element, String kind) throws IOException {
    String file = saved(halved(element), ROOF + CONTRAST + "boundary: {wire: " + kind + "}");
    for (var definition : Strategies.CATALOG.definitions()) {
      for (String method : List.of("", ":method=dg")) {
        RunResult run = run(file + method, definition.name(), 1e-5, new Limits(1500, 6, 600));
        String label = definition.name() + method + ": " + run.message();
        assertThat(run.status()).as(label).isNotEqualTo(Status.FAILED);
        if (run.status() != Status.UNSUPPORTED) {
          Figures last = run.lastStep().orElseThrow().figures();
          assertThat(last.error()).as(label).isLessThan(run.steps().get(0).figures().error());
          assertThat(last.effectivity()).as(label).isBetween(0.2, 20.0);
        }
      }
    }
  }
}
