package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hpbench.param.BadInputException;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirichletJumpsTest {
  @TempDir Path folder;

  private String saved(String lines) throws IOException {
    return Files.writeString(folder.resolve("p.yaml"), lines.replace("; ", "\n")).toString();
  }

  /** One named side has its own data. */
  private String saved(String domain, String side, String own, String rest) throws IOException {
    return saved(
        "domain: %s; boundary: {%s: {dirichlet: '%s'}, default: {dirichlet: '%s'}}"
            .formatted(domain, side, own, rest));
  }

  private static Problem create(String spelling) {
    return (Problem)
        new ProblemFiles(Path.of(""), Assertions::fail)
            .catalogFor(spelling, Problems.CATALOG)
            .parse(spelling)
            .create();
  }

  private static RunResult run(String spelling, double tolerance) {
    ProblemFiles files = new ProblemFiles(Path.of(""), Assertions::fail);
    String key = files.catalogFor(spelling, Problems.CATALOG).parse(spelling).key();
    RunSpec spec = new RunSpec(key, "auto", tolerance, false, new Limits(20_000, 100, 600));
    return Runner.run(spec, new Attachments(files.sources()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit-square | top | 1 | 0 | , 1.0) between
          unit-square | top | 1e-30 | 0 | by 1.0E-30
          unit-square | top | 1e30 | 0 | by 1.0E30
          unit-square | top | 1e6 + 0.001 | 1e6 | by 0.001
          unit-square | top | x | 0 | by 1.0 at (1.0, 1.0) between 'right' and 'top'
          unit-square | top | x + 1e-5 | x | by 1.0E-5
          unit-square | top | 0.01 + x^0.1 | 1.01*x | at (0.0, 1.0)
          unit-square | top | if(y >= 1, 1, 0) | if(y >= 1, 1, 0) | , 1.0)
          unit-square | top | if(0 < x < 1, 1, 0) | 0 | , 1.0)
          unit-square | top | if(x < 0.3, 0, 1) | x | by 1.0 at (0.3, 1.0) on 'top'
          unit-square | top | sign(x - 0.5) | 2*x - 1 | by 2.0 at (0.5, 1.0)
          unit-square | top | sin(9*x) - 1e-5*(0.3 < x < 0.6) | sin(9*x) | by 1.0E-5
          unit-square | top | if(abs(x - 0.3) < 1e-7, 1, 0) | 0 | by 1.0 at (0.3
          unit-square | top | if((x - 0.3)^2 < 1e-14, 1, 0) | 0 | by 1.0 at (0.3
          unit-square | top | atan(1/(x - 0.3)) | atan(1/(x - 0.3)) | by 3.1415927 at (0.3,
          unit-square | top | theta | theta | at (0.0, 0.0)
          unit-square | top | x/r | x/r | at (0.0, 0.0)
          square | top | theta | theta | at (1.0, 0.0)
          square | top | atan2(y - 0.1, x) | atan2(y - 0.1, x) | at (-1.0, 0.1)
          slit | slit | theta | theta | at (0.0, 0.0)
          """)
  void jumpsAreRefused(String domain, String side, String own, String rest, String place)
      throws IOException {
    String file = saved(domain, side, own, rest);
    for (String setting : new String[] {"", ":element=quad,method=dg,cells=6"}) {
      assertThatThrownBy(() -> create(file + setting))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("data jumps", place, "infinite energy", "ramp");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit-square | top | min(1, 1e9*x, 1e9*(1-x)) | 0
          unit-square | top | tanh(1e10*(x - 0.3)) | 2*x - 1
          unit-square | top | r^0.1 | r^0.1
          unit-square | top | (x*(1-x))^0.1 | 0
          unit-square | top | sin(pi*x)^0.1 | 0
          unit-square | top | sqrt(x*(1-x)) | 0
          unit-square | top | sign(x - 0.3) * abs(x - 0.3)^0.1 | x*0.7^0.1 - (1-x)*0.3^0.1
          unit-square | top | 1e20*sin(pi*x) | 0
          unit-square | top | sin(pi*y) | 0
          unit-square | top | 0.1 + 0.2 | 0.3
          unit-square | top | sin(3000*x) | sin(3000*x)
          unit-square | top | r^2*log(r) | r^2*log(r)
          unit-square | bottom | x^0.1 + x^0.2 | 2*x
          square | top | sin(theta) | sin(theta)
          slit | slit | r^0.25*sin(theta/4) | r^0.25*sin(theta/4)
          l-shape | corner | 0 | r^(2/3)*sin(2*theta/3)
          {interval: [0, 1]} | left | 1 | 0
          """)
  void continuousDataIsAccepted(String domain, String side, String own, String rest)
      throws IOException {
    String file = saved(domain, side, own, rest);
    assertThat(create(file).mesh().size()).isPositive();
    assertThat(create(file + ":cells=10").mesh().size()).isPositive();
  }

  @Test
  void aJumpMayDependOnAParameter() throws IOException {
    String file =
        saved(
            "domain: unit-square; parameters: {lid: 0}; "
                + "boundary: {top: {dirichlet: x + lid}, default: {dirichlet: x}}");
    assertThat(run(file, 1e-2).status()).isEqualTo(Status.CONVERGED);
    RunResult later = run(file + ":lid=1", 1e-2);
    assertThat(later.status()).isEqualTo(Status.FAILED);
    assertThat(later.message()).contains("jumps");
  }

  @Test
  void aGivenSolutionMayNotJumpAtACorner() throws IOException {
    String file = saved("domain: unit-square; solution: theta");
    assertThatThrownBy(() -> create(file)).hasMessageContaining("jumps by 1.5707964 at (0.0, 0.0)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x < 0.5)*x + (x > 0.5)*(1-x) | min(x, 1-x)
          (x < 0.25)*3*x + (x > 0.25)*(1-x) | min(3*x, 1-x)
          if(0 < x < 1, 1, 0) | 1
          """)
  void theValueInASinglePointDoesNotCount(String given, String meant) throws IOException {
    String lines =
        "domain: unit-square; "
            + "boundary: {top: {dirichlet: '%s'}, bottom: {dirichlet: 0}, default: {neumann: 0}}";
    double[] norms = new double[2];
    for (int k = 0; k < 2; k++) {
      RunResult run = run(saved(lines.formatted(k == 0 ? given : meant)), 1e-3);
      norms[k] = run.lastStep().orElseThrow().figures().solutionNorm();
    }
    assertThat(norms[0]).isCloseTo(norms[1], withinPercentage(1e-3));
  }
}
