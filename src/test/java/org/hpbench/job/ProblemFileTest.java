package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemFileTest {
  private static final String SQUARE = "domain: unit-square\n";
  private static final String BUMP =
      SQUARE + "parameters: {alpha: 100}\nsolution: exp(-alpha*x^2)\n";
  private static final String CLAMPED = SQUARE + "boundary: {dirichlet: 0}\n";

  @TempDir Path folder;

  private Setting<?> setting(String text, String spelling) throws IOException {
    Files.writeString(folder.resolve("p.yaml"), text);
    return new ProblemFiles(folder, Assertions::fail)
        .catalogFor(spelling, Problems.CATALOG)
        .parse(spelling);
  }

  @Test
  void theKeyFollowsTheMeaningAndNotTheSpelling() throws IOException {
    String key = setting(BUMP, "p.yaml:alpha=5e1").key();
    assertThat(key).matches("p\\.yaml@[0-9a-f]{12}:alpha=50");
    String retyped =
        "# Note\r\nSolution: 'EXP( -Alpha * x**2.0 )'\r\nparameters:\r\n  ALPHA: 1D2\r\ndomain: Unit_Square";
    assertThat(setting(retyped, folder + "/./p.yaml:ALPHA=50").key()).isEqualTo(key);
    assertThat(setting(BUMP, key).key()).isEqualTo(key);
    for (String edited :
        List.of(
            BUMP.replace("^2", "^4"),
            BUMP.replace("100", "99"),
            BUMP + "reaction: 1",
            BUMP + "boundary: {top: neumann}",
            BUMP + "fronts: {point: [0, 0], width: 1}")) {
      assertThat(setting(edited, "p.yaml:alpha=50").key()).isNotEqualTo(key);
      assertThatThrownBy(() -> setting(edited, key)).hasMessageContaining("has changed since");
    }
  }

  @Test
  void aJobFindsFilesBesideItAndSweepsTheirParameters() throws IOException {
    Path own = Files.createDirectories(folder.resolve("my study/more"));
    Files.writeString(own.resolve("p.yaml"), BUMP);
    Files.writeString(own.resolveSibling("p.yaml"), BUMP + "reaction: 1");
    Path file =
        Files.writeString(
            own.resolveSibling("job.yaml"),
            "problems:\n- more\\p.yaml: {alpha: [1, 2]}\n- ./more/p.yaml:alpha=2\n- p.yaml:alpha=2\n- all\nstrategies: typeparam\ntolerances: 1");
    Job job = JobFile.read(file, Problems.CATALOG, Strategies.CATALOG, Assertions::fail);
    assertThat(job.problemKeys()).hasSize(3 + Problems.CATALOG.definitions().size());
    assertThat(job.problemKeys().subList(0, 3)).allMatch(key -> key.startsWith("p.yaml@"));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(SQUARE + "solution: sin(x) + * 2", "p.yaml:2:20: solution: expected a number"),
        arguments(SQUARE + "solution: 'x + z'", "p.yaml:2:16: solution: unknown name 'z'"),
        arguments(SQUARE + "solution: >\n  x +\n  2 y", "at column 7 of the formula"),
        arguments(SQUARE, ":1: give either 'solution'"),
        arguments("domain: disc\nsolution: x", ":1: unknown domain 'disc'"),
        arguments("domain: {interval: [1, 0]}\nsolution: x", ":1: interval needs two numbers"),
        arguments("domain: {mesh: none.msh}\nsolution: x", "none.msh"),
        arguments(SQUARE + "parameters: {R: 1}\nsolution: x", ":2: the name 'r' is taken"),
        arguments(SQUARE + "parameters: {cells: 1}\nsolution: x", ":2: every problem has"),
        arguments(BUMP + "source: 1", ":4: the source comes from the solution"),
        arguments(BUMP + "boundary: {top: {neumann: 1}}", ":4: the boundary data comes from"),
        arguments(
            BUMP + "boundary: {tip: neumann}", "unknown boundary 'tip'; the nearest is 'top'"),
        arguments(BUMP + "regions: {steel: {reaction: 1}}", "unknown region 'steel'"),
        arguments(BUMP + "advection: [1, atan2(y, x)]", ":4: advection needs 2 entries, not 3"),
        arguments(BUMP + "diffusion: x - 0.5", "the diffusion is not positive at"),
        arguments(BUMP + "diffusion: [[1, 2], [2, 1]]", "is not positive definite"),
        arguments(BUMP + "diffusion: [[1, 0.1], [0, 1]]", "is not symmetric"),
        arguments(BUMP + "boundary: neumann\nadvection: [1, 0]", "the system is singular"),
        arguments(
            BUMP + "boundary: {robin: {transfer: -1}}",
            "the transfer of the boundary 'default' is negative"),
        arguments(BUMP + "singularities: {point: [x, 0], exponent: 1}", "not a finite constant"),
        arguments(SQUARE + "boundary: {left: {dirichlet: 0}}", "has no condition"),
        arguments(SQUARE + "boundary: {default: neumann}", ":2: without a solution"),
        arguments(CLAMPED + "source: sqrt(x - 0.5)", "the source is not finite at"),
        arguments(SQUARE + "solution: log(x - 2)", "the solution is not finite at"),
        arguments(
            SQUARE + "solution: log(r)", "at (0.0, 0.0) that the solution's energy is not finite"),
        arguments(SQUARE + "solution: x^0.4", "energy is not finite"),
        arguments("domain: square\nsolution: r^0.5*sin(theta/3)", "where theta goes from 2π to 0"),
        arguments(SQUARE + "solution: if(x^2 < y, 1, 0)", "the solution jumps"),
        arguments(SQUARE + "solution: abs(x - 0.3)", "its flux jumps"),
        arguments(SQUARE + "solution: x\ndiffusion: if(x < 0.5, 1, 2)", "its flux jumps"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void faultsNameTheFileAndTheCause(String text, String message) {
    assertThatThrownBy(() -> setting(text, "p.yaml").create())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("p.yaml")
        .hasMessageContaining(message);
  }
}
