package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.hpbench.plugin.Jars;
import org.hpbench.plugin.samples.Quitting;
import org.hpbench.report.svg.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options --plot and --vtk. What a VTU file holds is checked by test_vtu.py. */
class PicturesTest {
  @TempDir Path folder;

  private static Invocation solve(Object problem, String strategy, Object... more) {
    Stream<Object> words = Stream.of("solve", problem, strategy, "--tolerance", 0.02);
    return Invocation.of(Main.ENGINE, Stream.concat(words, Stream.of(more)).toArray());
  }

  private List<String> files() throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void theOptionsChangeNoResult() throws IOException {
    Path svg = folder.resolve("a.svg");
    Path vtu = folder.resolve("a.vtu");
    JsonNode plain = solve("l-shape", "coef-decay", "--format=json").json();
    JsonNode drawn =
        solve("l-shape", "coef-decay", "--format=json", "--repeat=2", "--plot", svg, "--vtk", vtu)
            .json();
    for (String column : List.of("run_id", "dofs", "error", "estimate", "work_dofs", "flops")) {
      assertThat(drawn.findValues(column)).isNotEmpty().isEqualTo(plain.findValues(column));
    }
    assertThat(files()).containsExactlyInAnyOrder("a.svg", "a.vtu");
    assertThat(Drawing.parse(Files.readString(svg)).group("estimate").all("circle"))
        .hasSize(plain.get("history").size());
  }

  @Test
  void aFailedRunShowsItsLastStepAndItsMessageAsText() throws IOException {
    Path jar = Jars.of(Quitting.class).write(folder.resolve("quitting.jar"));
    Path svg = folder.resolve("a.svg");
    Invocation run = solve("l-shape", "quitting", "--plugin", jar, "--plot", svg, "--format=json");
    assertThat(run.status()).isEqualTo(Cli.FAILED);
    int last = run.json().get("history").size() - 1;
    Drawing page = Drawing.parse(Files.readString(svg));
    assertThat(page.all("script")).isEmpty();
    assertThat(page.texts())
        .anyMatch(text -> text.startsWith("Step " + last + ", failed"))
        .anyMatch(text -> text.contains(Quitting.EXCUSE.trim()));
  }

  @Test
  void aProblemWithoutASolutionHasOnlyAnEstimate() throws IOException {
    Path file = folder.resolve("<a&b>.yaml");
    Files.writeString(file, "name: mine\ndomain: square\nsource: 1\nboundary: {dirichlet: 0}\n");
    Path svg = folder.resolve("a.svg");
    Invocation run = solve(file, "uniform-p", "--plot", svg, "--format=json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Drawing.parse(Files.readString(svg)).texts())
        .contains("estimate", run.json().get("problem_key").asText() + " with uniform-p")
        .doesNotContain("true error");
  }

  @Test
  void aBadPathIsRefusedBeforeTheSolve() throws IOException {
    Path svg = folder.resolve("a.svg");
    Path link = Files.createSymbolicLink(folder.resolve("link.vtu"), svg);
    assertRefused("there is no folder", "--plot", folder.resolve("missing/a.svg"));
    assertRefused("it is a folder", "--vtk", Files.createDirectory(folder.resolve("folder.vtu")));
    assertRefused("cannot write", "--plot", folder.resolve("long".repeat(100) + ".svg"));
    assertRefused("ends in .svg", "--plot", folder.resolve("problem.yaml"));
    assertRefused("ends in .vtu", "--vtk", folder.resolve("a.vtk"));
    assertRefused("the same file", "--plot", svg, "--vtk", folder.resolve("./a.svg"));
    assertRefused("the same file", "--plot", svg, "--vtk", link);
    assertThat(files()).containsExactlyInAnyOrder("link.vtu", "folder.vtu");
  }

  private static void assertRefused(String message, Object... options) {
    Invocation run = solve("l-shape", "coef-decay", options);
    assertThat(run.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aRunWithoutAStepLeavesTheOldFile() throws IOException {
    Path svg = Files.writeString(folder.resolve("a.svg"), "old");
    Invocation run = solve("l-shape", "coef-decay", "--max-dofs=2", "--plot", svg);
    assertThat(run.status()).isEqualTo(Cli.FAILED);
    assertThat(run.err()).contains("the run finished no step");
    assertThat(svg).hasContent("old");
  }

  @Test
  void aFileIsReplacedWholeOrNotAtAllAndKeepsItsLinkAndPermissions() throws IOException {
    Path svg = Files.writeString(folder.resolve("a.svg"), "old");
    Files.setPosixFilePermissions(svg, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), svg);
    OutputFile file = OutputFile.of("--plot", link);
    assertThatThrownBy(
            () ->
                file.replace(
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(svg).hasContent("old");
    assertThat(files()).containsExactlyInAnyOrder("a.svg", "link.svg");

    file.replace(out -> out.write('!'));
    assertThat(svg).hasContent("!");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(svg)))
        .isEqualTo("rw-r-----");
  }
}
