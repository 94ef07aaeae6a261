package org.hpbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hpbench.run.Figures;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solutions that are even or odd about the centre of every cell. */
class ParityTest {
  @TempDir Path folder;

  private Path file(String domain, String solution) throws IOException {
    return Files.writeString(
        folder.resolve("symmetric.yaml"), "domain: " + domain + "\nsolution: " + solution);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "square; sin(pi*x)*sin(pi*y); :element=quad",
        "square; sin(2*pi*x)*sin(2*pi*y); :element=quad",
        "unit-square; sin(pi*x)*sin(2*pi*y); :element=quad,cells=1",
        "{interval: [0, 1]}; sin(4*pi*x); :cells=4",
        "{interval: [0, 1]}; sin(4*pi*x); :cells=2"
      })
  void noRunStopsEarly(String domain, String solution, String parameters) throws IOException {
    Path file = file(domain, solution);
    for (String strategy :
        new String[] {"apriori", "coef-decay", "hp-errest", "typeparam", "next3p", "auto"}) {
      RunResult run = Runs.ofFile(file, parameters, strategy, 1e-4);

      assertThat(run.status()).as(strategy).isEqualTo(Status.CONVERGED);
      assertThat(Runs.last(run).error()).as(strategy).isLessThan(2e-4);
    }
  }

  @Test
  void thePredictedEstimateOnQuadrilateralsSeesAnOddError() throws IOException {
    Path file = file("square", "sin(2*pi*x)*sin(2*pi*y)");

    RunResult run = Runs.ofFile(file, ":element=quad", "predicted-reduction", 1e-3);

    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isLessThan(2e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{interval: [-1, 1]}; x*(1-x^2); :cells=1",
        "unit-square; x*(1-x)*(1-2*x)*y*(1-y); :element=quad,cells=1"
      })
  void neumannIsExactForAnErrorOfTwoMoreDegrees(String domain, String solution, String parameters)
      throws IOException {
    RunResult run = Runs.ofFile(file(domain, solution + "+x"), parameters, "uniform-p", 1e-3);

    Figures linear = run.steps().get(0).figures();
    assertThat(linear.effectivity()).isCloseTo(1, withinPercentage(1e-6));
  }
}
