package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hpbench.fem.PlaneWave;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RandomMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConvergenceTest {
  static Stream<Arguments> histories() {
    return Runs.reference("histories.tsv").stream()
        .collect(Collectors.groupingBy(row -> row.subList(0, 2)))
        .values()
        .stream()
        .map(rows -> Arguments.of(rows.get(0).get(0), rows.get(0).get(1), rows));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("histories")
  void repeatsIndependentlyComputedHistories(
      String problem, String strategy, List<List<String>> rows) {
    int steps = Integer.parseInt(rows.get(rows.size() - 1).get(2));
    RunResult run = Runs.forSteps(problem, strategy, steps);
    assertThat(run.steps()).as(run.message()).hasSize(steps + 1);
    for (List<String> row : rows) {
      Figures figures = run.steps().get(Integer.parseInt(row.get(2))).figures();
      assertThat(figures.elements()).as("%s", row).isEqualTo(Long.parseLong(row.get(3)));
      assertThat(figures.dofs()).as("%s", row).isEqualTo(Long.parseLong(row.get(4)));
      assertThat(figures.absError())
          .as("%s", row)
          .isCloseTo(Double.parseDouble(row.get(5)), withinPercentage(0.1));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 0", "2, 2, 1", "2, 3, 0", "2, 5, 1", "1, 1, 1", "1, 4, 0"})
  void uniformRefinementHasTheOrderOfTheDegree(int dimension, int degree, double slope) {
    Random random = new Random(7);
    Mesh mesh = dimension == 1 ? RandomMeshes.interval(random) : RandomMeshes.square(random);
    PlaneWave equation = new PlaneWave(dimension, 0, slope, 3 * slope, 2);
    List<StepRow> steps = Runs.forSteps(equation.on(mesh), "uniform-h:degree=" + degree, 6).steps();
    Figures coarse = steps.get(4).figures();
    Figures fine = steps.get(6).figures();
    double shrinking = Math.log((double) fine.elements() / coarse.elements()) / dimension;
    assertThat(Math.log(coarse.error() / fine.error()) / shrinking)
        .isCloseTo(degree, within(0.1 * degree));
    assertThat(fine.effectivity()).isBetween(0.5, 1.5);
  }

  @Test
  void degree21StillConvergesExponentially() {
    List<StepRow> steps =
        Runs.forSteps("wave-front:alpha=4,cells=1,xc=-1,yc=-1,r0=2", "uniform-p", 20).steps();
    assertThat(steps.get(20).figures().maxDegree()).isEqualTo(21);
    for (int step = 4; step <= 20; step += 4) {
      assertThat(steps.get(step).figures().error())
          .isLessThan(0.3 * steps.get(step - 4).figures().error());
    }
  }

  @Test
  void theCornerCanBeResolvedToTenDigits() {
    RunResult run = Runs.toTolerance("l-shape", "apriori", 1e-11);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isBetween(1e-12, 1e-10);
  }
}
