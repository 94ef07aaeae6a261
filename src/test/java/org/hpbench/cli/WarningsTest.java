package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result that is far off, or needlessly dear, does not pass in silence. */
class WarningsTest {
  @TempDir Path folder;

  private static Invocation solve(Object problem, String strategy, String... options) {
    Stream<Object> words = Stream.of("solve", problem, strategy, "--format=json");
    return Invocation.of(Main.ENGINE, Stream.concat(words, Stream.of(options)).toArray());
  }

  @Test
  void aTrueErrorFarAboveTheToleranceKeepsTheStatusAndGetsAWarning() throws IOException {
    Invocation off = solve("l-shape", "nlp", "--tolerance=1e-4");

    assertThat(off.status()).isZero();
    assertThat(off.json().get("error").asDouble()).isGreaterThan(1e-3);
    assertThat(off.json().get("status").asText()).isEqualTo("converged");
    assertThat(off.json().get("error_check").asText()).isEqualTo("failed");
    assertThat(off.err())
        .startsWith("hpbench: warning: the true error is ")
        .contains(off.json().get("message").asText());

    Invocation sound = solve("l-shape", "typeparam", "--tolerance=1e-4", "--absolute");
    assertThat(sound.err()).isEmpty();
    assertThat(sound.json().get("error_check").asText()).isEqualTo("passed");
    assertThat(sound.json().get("message").isNull()).isTrue();
  }

  @Test
  void withTheSolutionHiddenTheCheckFindsTheSameError() throws IOException {
    Path file = folder.resolve("hidden.yaml");
    Files.writeString(file, "domain: l-shape\nboundary: {dirichlet: r^(2/3)*sin(2*theta/3)}");
    double error = solve("l-shape", "nlp", "--tolerance=1e-4").json().get("error").asDouble();
    JsonNode hidden = solve(file, "nlp", "--tolerance=1e-4").json();

    assertThat(hidden.get("error").isNull()).isTrue();
    assertThat(
            Double.parseDouble(
                hidden.get("message").asText().replaceFirst(".* is (\\S+),.*", "$1")))
        .isCloseTo(error, withinPercentage(10));
    assertThat(solve(file, "typeparam", "--tolerance=1e-4").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"solution: 1e9", "boundary: {dirichlet: 7}", "boundary: {dirichlet: 0}"})
  void aConstantSolutionNeedsNoWarning(String data) throws IOException {
    Path file = Files.writeString(folder.resolve("flat.yaml"), "domain: l-shape\n" + data);
    Invocation flat = solve(file, "typeparam", "--tolerance=1e-9");

    assertThat(flat.err()).isEmpty();
    assertThat(flat.json().get("error_check").asText()).isEqualTo("passed");
  }

  @Test
  void aJobCountsThemAndAdvisesNoRetryOfWhatWouldFailAgain() throws IOException {
    Files.writeString(
        folder.resolve("bad.yaml"),
        "domain: square\nparameters: {k: 1}\ndiffusion: k\nsolution: x^3");
    String job =
        "problems: [l-shape, bad.yaml: {k: [1, -1]}]\nstrategies: [nlp, typeparam]\ntolerances: 1e-4";
    Invocation run = Rigged.run(Rigged.NONE, Rigged.command(folder, job, folder.resolve("store")));

    assertThat(run.status()).isOne();
    assertThat(run.err())
        .contains(
            "1 of the converged runs ended with a true error over ten", "2 of the runs failed")
        .doesNotContain("--retry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "typeparam"})
  void coordinatesThatStopTheGradingAreNamed(String strategy) throws IOException {
    assertThat(solve(lShapeAt(1e6), strategy, "--tolerance=1e-6").json().get("message").asText())
        .contains("cannot be graded", "near (1000000, 1000000)", "moving the origin");
    assertThat(solve(lShapeAt(0), strategy, "--tolerance=1e-6").err()).isEmpty();
  }

  /** Six triangles, with the re-entrant corner at (offset, offset). */
  private Path lShapeAt(double offset) throws IOException {
    int[][] nodes = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}};
    StringBuilder mesh = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n8\n");
    for (int k = 0; k < nodes.length; k++) {
      mesh.append("%s %s %s 0\n".formatted(k + 1, nodes[k][0] + offset, nodes[k][1] + offset));
    }
    mesh.append("$EndNodes\n$Elements\n6\n");
    for (int k = 1; k <= 6; k++) {
      mesh.append("%s 2 2 0 1 1 %s %s\n".formatted(k, k + 1, k + 2));
    }
    Files.writeString(folder.resolve("l.msh"), mesh + "$EndElements\n");
    return Files.writeString(
        folder.resolve("l.yaml"), "domain: {mesh: l.msh}\nsource: 1\nboundary: {dirichlet: 0}");
  }
}
