package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on problem files whose meshes are mixed, periodic, or have groups that overlap. */
class MeshProblemsTest {
  /** The left half of the plate, less its hexagonal hole. */
  private static final double STEEL = 1 - 0.06 * Math.sqrt(3);

  @TempDir Path folder;

  private Path problem(String mesh, String lines) throws IOException {
    Files.copy(Path.of("src/test/resources/meshes", mesh + ".msh"), folder.resolve("m.msh"));
    return Files.writeString(
        folder.resolve("p.yaml"), "domain: {mesh: m.msh}\n" + lines.replace("; ", "\n"));
  }

  private static Invocation solveOnce(Object problem) {
    return Invocation.of(
        Main.ENGINE, "solve", problem, "uniform-p:degree=3", "--max-steps=0", "--format=json");
  }

  @ParameterizedTest
  @CsvSource({
    "plate-mixed, '', triangle",
    "plate-mixed, :element=quad, quad",
    "plate-41, '', triangle",
    "plate-41, :element=quad, quad"
  })
  void cutCellsKeepRegionsAndConditions(String mesh, String setting, String element)
      throws IOException {
    Path file =
        problem(
            mesh,
            "regions: {steel: {diffusion: 4}}; solution: y^2 + if(x < 1, x - 1, 4*(x - 1))"
                + "; boundary: {hole: neumann, 77: {robin: {transfer: 1}}}");
    assertThat(solveOnce(file + setting).json().get("error").asDouble(1)).isLessThan(1e-7);
    assertThat(Invocation.of(Main.ENGINE, "describe", file + setting).out())
        .contains("element = " + element);
  }

  @Test
  void quadrilateralsAreHalvedOnlyOnRequest() throws IOException {
    Path file = problem("square-quads-41", "solution: x*y");
    JsonNode whole = solveOnce(file).json();
    JsonNode halved = solveOnce(file + ":element=triangle").json();
    assertThat(halved.get("elements").asInt()).isEqualTo(2 * whole.get("elements").asInt());
    assertThat(halved.get("error").asDouble(1)).isLessThan(1e-7);
    assertThat(solveOnce(file + ":element=quad").json().get("problem_key"))
        .isEqualTo(whole.get("problem_key"));
  }

  /** The keys are those of the first release that read these files. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          square-quads-41 | solution: x                                  | 5beca4583e7e
          nested-41       | solution: y; regions: {steel: {reaction: 1}} | 5261a1d73efb
          """)
  void keysStay(String mesh, String lines, String hash) throws IOException {
    assertThat(solveOnce(problem(mesh, lines)).json().get("problem_key").asText())
        .isEqualTo("p.yaml@" + hash);
  }

  /** With u = y, the squared energy norm is the integral of the diffusion. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers-22 | {}                                              | 1 | 1
          layers-22 | {steel: {diffusion: 3}}                         | 3 | 1
          layers-41 | {coated: {diffusion: 3}}                        | 3 | 1
          layers-41 | {coated: {diffusion: 3}, steel: {diffusion: 3}} | 3 | 1
          nested-22 | {all: {diffusion: 3}}                           | 3 | 3
          nested-41 | {ALL: {diffusion: 3}, steel: {diffusion: 3}}    | 3 | 3
          """)
  void aNamedGroupHasAllOfItsCells(String mesh, String regions, double left, double right)
      throws IOException {
    JsonNode run = solveOnce(problem(mesh, "solution: y; regions: " + regions)).json();
    assertThat(Math.pow(run.get("solution_norm").asDouble(), 2))
        .isCloseTo(left * STEEL + right, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers-22 | {coated: {diffusion: 2}, steel: {diffusion: 3}} | 'steel' and 'coated', to which
          nested-41 | {all: {reaction: 2}, steel: {diffusion: 3}}     | 'steel' and 'all', to which
          layers-41 | {coatd: {diffusion: 2}}                         | the nearest is 'coated'
          """,
      quoteCharacter = '"')
  void groupsThatShareCellsMustAgree(String mesh, String regions, String fault) throws IOException {
    Invocation refused = solveOnce(problem(mesh, "solution: y; regions: " + regions));
    assertThat(refused.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(refused.err()).contains("p.yaml:3: ", fault);
  }

  @Test
  void everyCommandWarnsOnceOfPeriodicity() throws IOException {
    Path file = problem("periodic-41", "solution: x");
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "problems: [p.yaml, 'p.yaml:element=quad']\nstrategies: auto\ntolerances: 0.1\n");
    for (Invocation command :
        List.of(
            solveOnce(file),
            Invocation.of(Main.ENGINE, "describe", file),
            Invocation.of(Main.ENGINE, "run", job, "--dry-run", "--store", folder.resolve("s")))) {
      assertThat(command.status()).as(command.err()).isZero();
      assertThat(command.err()).containsOnlyOnce("m.msh: the mesh is periodic");
    }
  }
}
