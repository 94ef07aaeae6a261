package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hpbench.problem.Problem;
import org.hpbench.problem.ProblemClass;
import org.hpbench.problem.Problems;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileProblemClassTest {
  private static final String MESHES = Path.of("src/test/resources/meshes").toAbsolutePath() + "/";

  @TempDir Path folder;

  private static Problem read(String spelling) {
    ProblemFiles files = new ProblemFiles(Path.of(""), Assertions::fail);
    return (Problem) files.catalogFor(spelling, Problems.CATALOG).parse(spelling).create();
  }

  private String label(String lines, String parameters) throws IOException {
    String text = lines.replace("; ", "\n").replace("mesh: ", "mesh: " + MESHES);
    return ProblemClass.of(read(Files.writeString(folder.resolve("p.yaml"), text) + parameters))
        .label();
  }

  @Test
  void theCoolingFinHasAPointSingularity() {
    assertThat(ProblemClass.of(read("problems/cooling-fin.yaml")))
        .isEqualTo(ProblemClass.POINT_SINGULARITY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          point singularity | singularities: [{point: [0, 0], exponent: 0.5}]
          line singularity  | singularities: [{line: [0, 0, 0, 1], exponent: 0.6}]
          front or layer    | fronts: [{circle: [0.5, 0.5, 0.25], width: 0.01}]
          smooth            | singularities: [{point: [3, 3], exponent: 0.5}]
          smooth            | fronts: [{point: [3, 3], width: 0.01}]
          """)
  void declarationsInTheDomainCount(String label, String declaration) throws IOException {
    String square = "domain: unit-square; source: 1; boundary: {dirichlet: 0}; ";
    assertThat(label(square + declaration, "")).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          point singularity | l-shape                     | ''
          point singularity | l-shape                     | :element=quad,cells=4
          point singularity | slit                        | ''
          point singularity | {mesh: slit.msh}            | ''
          smooth            | square                      | :cells=6
          smooth            | {interval: [0, 1]}          | ''
          smooth            | {mesh: square.msh}          | ''
          smooth            | {mesh: square-quads-41.msh} | ''
          smooth            | {mesh: disc.msh}            | ''
          """)
  void aReentrantCornerCountsUnlessTheSolutionIsSmooth(
      String label, String domain, String parameters) throws IOException {
    assertThat(label("domain: " + domain + "; source: 1; boundary: {dirichlet: 0}", parameters))
        .isEqualTo(label);
    assertThat(label("domain: " + domain + "; solution: x^3 + x", parameters)).isEqualTo("smooth");
  }

  @Test
  void aCornerComesBeforeAFrontOnlyIfItMayBeSingular() throws IOException {
    String front = "tanh(100*(x + 0.5))";
    assertThat(label("domain: l-shape; boundary: {dirichlet: 0}; source: " + front, ""))
        .isEqualTo("point singularity");
    assertThat(label("domain: l-shape; solution: " + front, "")).isEqualTo("front or layer");
  }

  @Test
  void aGivenSolutionNeedNotDeclareItsSingularCorner() throws IOException {
    assertThat(label("domain: l-shape; solution: x", "")).isEqualTo("smooth");
    Problem plain = read(folder.resolve("p.yaml").toString());
    Problem singular = new Problem(plain.equation(), plain.mesh(), read("l-shape").truth());
    assertThat(ProblemClass.of(singular)).isEqualTo(ProblemClass.POINT_SINGULARITY);
  }
}
