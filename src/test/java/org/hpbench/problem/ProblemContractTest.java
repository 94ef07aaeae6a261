package org.hpbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Definition;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;
import org.hpbench.run.Figures;
import org.hpbench.run.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered problem must satisfy. */
class ProblemContractTest {
  private static Problem problem(String key) {
    return Problems.CATALOG.parse(key).create();
  }

  static Stream<String> solvedProblems() {
    Stream<String> variations =
        Stream.of(
            "analytic:a=1",
            "kellogg:tau=0.4,cells=4",
            "l-shape:angle=1.2,cells=4",
            "slit:cells=6",
            "elasticity-mode-1:nu=0.45,modulus=3",
            "interior-line-slanted:beta=-0.3",
            "layer-1d:epsilon=0.1");
    return Stream.concat(Problems.CATALOG.definitions().stream().map(Definition::name), variations)
        .filter(key -> problem(key).truth() instanceof Truth.Exact);
  }

  @ParameterizedTest
  @MethodSource("solvedProblems")
  void gradientAndSourceAgreeWithDifferencesOfTheSolution(String key) {
    Problem problem = problem(key);
    Truth.Exact exact = (Truth.Exact) problem.truth();
    Equation equation = problem.equation();
    Mesh mesh = problem.mesh();
    int dimension = mesh.reference().dimension();
    Random random = new Random(1);
    double step = 1e-7;
    for (int sample = 0; sample < 300; sample++) {
      Cell cell = mesh.cell(sample % mesh.size());
      double xi = 0.001 + 0.998 * random.nextDouble();
      double eta = (dimension - 1) * (1 - xi) * (0.001 + 0.998 * random.nextDouble());
      double x = cell.x(xi, eta);
      double y = cell.y(xi, eta);
      double[] jet = jet(exact, equation.components(), x, y);
      double[] f = source(equation, cell.region(), x, y);
      for (int i = 0; i < equation.components(); i++) {
        double operator = flux(problem, cell, 3 * i, x, y);
        double size = 1 + Math.abs(operator);
        for (int axis = 1; axis <= dimension; axis++) {
          double dx = axis == 1 ? step : 0;
          double dy = step - dx;
          double rise =
              jet(exact, f.length, x + dx, y + dy)[3 * i]
                  - jet(exact, f.length, x - dx, y - dy)[3 * i];
          assertThat(rise / (2 * step))
              .isCloseTo(jet[3 * i + axis], within(1e-6 * (1 + Math.abs(jet[3 * i + axis]))));
          double divergence =
              (flux(problem, cell, 3 * i + axis, x + dx, y + dy)
                      - flux(problem, cell, 3 * i + axis, x - dx, y - dy))
                  / (2 * step);
          operator -= divergence;
          size += Math.abs(divergence);
        }
        assertThat(operator).as("at %g, %g", x, y).isCloseTo(f[i], within(1e-6 * size));
      }
    }
  }

  private static double[] jet(Truth.Exact exact, int components, double x, double y) {
    double[] values = new double[components];
    double[] gradient = new double[2 * components];
    exact.value(x, y, values);
    exact.gradient(x, y, gradient);
    double[] jet = new double[3 * components];
    for (int k = 0; k < jet.length; k++) {
      jet[k] = k % 3 == 0 ? values[k / 3] : gradient[k / 3 * 2 + k % 3 - 1];
    }
    return jet;
  }

  private static double[] source(Equation equation, int region, double x, double y) {
    double[] f = new double[equation.components()];
    Field source = equation.source(region);
    if (source != null) {
      source.at(x, y, f);
    }
    return f;
  }

  private static double flux(Problem problem, Cell cell, int row, double x, double y) {
    int components = problem.equation().components();
    Coefficients coefficients = new Coefficients(components);
    problem.equation().coefficients(cell.region(), x, y, coefficients);
    double[] jet = jet((Truth.Exact) problem.truth(), components, x, y);
    double sum = 0;
    for (int column = 0; column < jet.length; column++) {
      sum += coefficients.get(row, column) * jet[column];
    }
    return sum;
  }

  @ParameterizedTest
  @MethodSource("solvedProblems")
  void boundaryDataIsTheLimitOfTheSolutionFromInside(String key) {
    Problem problem = problem(key);
    Mesh mesh = problem.mesh();
    double[] data = new double[problem.equation().components()];
    double[] inside = new double[data.length];
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      for (int side = 0; side < mesh.reference().sides(); side++) {
        for (double t = 0; t <= 1 && cell.boundary(side) != Cell.INTERIOR; t += 0.25) {
          double x = cell.sideX(side, t);
          double y = cell.sideY(side, t);
          problem.equation().boundary(cell.boundary(side)).data().at(x, y, data);
          ((Truth.Exact) problem.truth())
              .value(
                  x + 1e-15 * (cell.x(0.3, 0.3) - x), y + 1e-15 * (cell.y(0.3, 0.3) - y), inside);
          assertThat(data).containsExactly(inside, within(1e-6));
        }
      }
    }
  }

  static List<List<String>> referenceRows() {
    return Runs.reference("problems.tsv");
  }

  @ParameterizedTest
  @MethodSource("referenceRows")
  void valuesAndNormAreThoseOfTheReference(List<String> row) {
    Problem problem = problem(row.get(0));
    double[] numbers = row.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    int i = (int) numbers[1] - 1;
    double[] jet =
        jet((Truth.Exact) problem.truth(), problem.equation().components(), numbers[2], numbers[3]);
    double[] ours = {
      jet[3 * i],
      jet[3 * i + 1],
      jet[3 * i + 2],
      source(problem.equation(), 0, numbers[2], numbers[3])[i]
    };
    for (int k = 0; k < ours.length; k++) {
      assertThat(ours[k]).isCloseTo(numbers[4 + k], within(1e-9 * (1 + Math.abs(numbers[4 + k]))));
    }
    Figures figures = Runs.last(Runs.forSteps(row.get(0), "uniform-p", 0));
    assertThat(figures.absError() / figures.error()).isCloseTo(numbers[0], withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "wave-front, 8, 9, 1",
    "l-shape, 6, 8, 3",
    "slit, 8, 10, 4",
    "wide-angle:cells=4, 20, 18, 2.5",
    "battery, 56, 40, 201.6",
    "l-shape:angle=1.01, 4, 6, 2.0157131",
    "l-shape:angle=1.3, 6, 8, 2.6367287"
  })
  void initialMeshesCoverTheirDomains(String key, int elements, int vertices, double area) {
    Mesh mesh = problem(key).mesh();
    assertThat(mesh.size()).isEqualTo(elements);
    assertThat(mesh.vertexCount()).isEqualTo(vertices);
    double sum = 0;
    for (int e = 0; e < mesh.size(); e++) {
      sum += mesh.cell(e).measure();
    }
    assertThat(sum).isCloseTo(area, within(1e-7));
  }

  @Test
  void theCollectionIsComplete() {
    assertThat(Problems.CATALOG.group("nist")).hasSize(25);
    assertThatThrownBy(() -> problem("l-shape:cells=3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("even");
  }

  @Test
  void theBatteryApproachesItsReferenceEnergyFromBelow() {
    // NGSolve gave the lower bound 18035.791067, in degree 5 on a graded grid of 138,000 unknowns.
    Truth.Energy energy = (Truth.Energy) problem("battery").truth();
    assertThat(energy.square()).isBetween(18035.791067, 18035.80);
    Figures last = Runs.last(Runs.toTolerance("battery", "coef-decay", 1e-3));
    assertThat(last.error()).isBetween(1e-4, 1e-2);
  }
}
