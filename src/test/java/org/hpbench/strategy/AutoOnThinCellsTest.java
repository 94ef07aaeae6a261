package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hpbench.run.Figures;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoOnThinCellsTest {
  private static final String SMOOTH = "solution: sin(5*x+0.3)*cos(4*y)+exp(x*y)";
  private static final int COLUMNS = 4;

  @TempDir Path folder;

  /** A strip of length 1, turned by an angle. Its sides are called long and ends. */
  private Path strip(boolean quads, double aspectRatio, int rows, double angle, String problem)
      throws IOException {
    List<String> nodes = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= COLUMNS; column++) {
        double s = (double) column / COLUMNS;
        double t = row / (COLUMNS * aspectRatio);
        double x = s * Math.cos(angle) - t * Math.sin(angle);
        nodes.add(x + " " + (s * Math.sin(angle) + t * Math.cos(angle)) + " 0");
        int here = nodes.size();
        int above = here + COLUMNS + 1;
        if (column < COLUMNS && row % rows == 0) {
          cells.add("1 2 1 1 " + here + " " + (here + 1));
        }
        if (row < rows && column % COLUMNS == 0) {
          cells.add("1 2 2 2 " + here + " " + above);
        }
        if (row < rows && column < COLUMNS && quads) {
          cells.add("3 2 3 3 " + here + " " + (here + 1) + " " + (above + 1) + " " + above);
        } else if (row < rows && column < COLUMNS) {
          cells.add("2 2 3 3 " + here + " " + (here + 1) + " " + above);
          cells.add("2 2 3 3 " + (here + 1) + " " + (above + 1) + " " + above);
        }
      }
    }
    Files.writeString(
        folder.resolve("strip.msh"),
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
            + section("PhysicalNames", List.of("1 1 \"long\"", "1 2 \"ends\""), false)
            + section("Nodes", nodes, true)
            + section("Elements", cells, true));
    return Files.writeString(folder.resolve("strip.yaml"), "domain: {mesh: strip.msh}\n" + problem);
  }

  private static String section(String name, List<String> lines, boolean numbered) {
    StringBuilder text = new StringBuilder("$" + name + "\n" + lines.size() + "\n");
    for (int k = 0; k < lines.size(); k++) {
      text.append(numbered ? (k + 1) + " " : "").append(lines.get(k)).append('\n');
    }
    return text + "$End" + name + "\n";
  }

  private static Figures converged(Path file, String strategy, double tolerance) {
    RunResult run = Runs.ofFile(file, "", strategy, tolerance);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isLessThan(2 * tolerance);
    return Runs.last(run);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 250, 1, 0, 1e-3, dirichlet, sin(5*x+0.3)*cos(4*y)+exp(x*y)",
    "true, 2500, 1, 0, 1e-3, dirichlet, sin(5*x+0.3)*cos(4*y)+exp(x*y)",
    "false, 10000, 3, 0.7, 1e-6, dirichlet, 1/(1+25*((x-0.4)^2+y^2))",
    "true, 10000, 3, 2, 1e-6, dirichlet, 1/(1+25*((x-0.4)^2+y^2))",
    "false, 30, 1, 1, 1e-4, dirichlet, sin(30*x+20*y)",
    "false, 10000, 2, 0.3, 1e-4, neumann, sin(30*x+20*y)",
    "true, 1000, 2, 0.3, 1e-4, neumann, sin(30*x+20*y)"
  })
  void needsAboutWhatUniformDegreesNeed(
      boolean quads,
      double aspectRatio,
      int rows,
      double angle,
      double tolerance,
      String onLongSides,
      String solution)
      throws IOException {
    String problem =
        "solution: " + solution + "\nboundary: {ends: dirichlet, long: " + onLongSides + "}";
    Path file = strip(quads, aspectRatio, rows, angle, problem);

    long uniform = converged(file, "uniform-p:estimator=exact", tolerance).dofs();

    assertThat(converged(file, "auto", tolerance).dofs()).isLessThan(3 * uniform / 2);
  }

  @ParameterizedTest
  @CsvSource({"false, dirichlet", "true, dirichlet", "false, neumann", "true, neumann"})
  void theHierarchicalEstimateIsSharp(boolean quads, String onLongSides) throws IOException {
    String problem = SMOOTH + "\nboundary: {ends: dirichlet, long: " + onLongSides + "}";
    Path file = strip(quads, 10_000, 3, 1, problem);

    RunResult run = Runs.ofFile(file, "", "uniform-p:estimator=hierarchical", 1e-5);

    assertThat(run.steps())
        .hasSizeGreaterThan(3)
        .allSatisfy(
            step ->
                assertThat(step.figures().estimate() / step.figures().error()).isBetween(0.9, 1.1));
  }

  @Test
  void aFrontThatNoDegreeResolvesIsStillSplit() throws IOException {
    Path file = strip(true, 10_000, 1, 0, "solution: atan(200*(x-0.45))");

    assertThat(converged(file, "auto", 1e-4).dofs()).isLessThan(500);
  }

  @Test
  void aSmallLastStepOnQuadrilateralsIsNotUndone() throws IOException {
    converged(strip(true, 4, 1, 0, SMOOTH), "auto", 1e-3);
  }
}
