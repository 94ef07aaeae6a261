package org.hpbench.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hpbench.basis.Triangle;
import org.hpbench.fem.Piecewise.Norm;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.hpbench.run.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On a domain of one triangle, the H¹ projection of u is the Galerkin solution of -Δu + u = f with
 * Neumann data. Here u is (1 + x + 2y)⁵, which a reference solution of degree 5 is too.
 */
class PiecewiseTest {
  private static final class Quintic implements Equation, Truth.Exact {
    private final Mesh mesh;

    Quintic(Mesh mesh) {
      this.mesh = mesh;
    }

    @Override
    public void value(double x, double y, double[] values) {
      values[0] = Math.pow(1 + x + 2 * y, 5);
    }

    @Override
    public void gradient(double x, double y, double[] gradient) {
      gradient[0] = 5 * Math.pow(1 + x + 2 * y, 4);
      gradient[1] = 2 * gradient[0];
    }

    @Override
    public void coefficients(int region, double x, double y, Coefficients coefficients) {
      coefficients.sobolev(1);
    }

    @Override
    public Field source(int region) {
      return (x, y, f) -> f[0] = Math.pow(1 + x + 2 * y, 5) - 100 * Math.pow(1 + x + 2 * y, 3);
    }

    @Override
    public Boundary boundary(int side) {
      Cell cell = mesh.cell(0);
      double dx = cell.sideX(side, 1) - cell.sideX(side, 0);
      double dy = cell.sideY(side, 1) - cell.sideY(side, 0);
      return Boundary.neumann(
          (x, y, g) -> g[0] = 5 * Math.pow(1 + x + 2 * y, 4) * (dy - 2 * dx) / Math.hypot(dx, dy));
    }

    @Override
    public List<Feature> features() {
      return List.of(Feature.smooth(0.5));
    }
  }

  private static Mesh triangle() {
    MeshBuilder builder = new MeshBuilder(Triangle.CELL);
    builder.addCell(
        0, builder.addVertex(0.1, 0), builder.addVertex(1, 0.2), builder.addVertex(0, 0.7));
    return builder.build((from, to) -> 3 - from - to);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "3, 0", "4, 0", "1, 1", "2, 4", "4, 3", "6, 2"})
  void errorsAreThoseOfGlobalSolves(int first, int second) {
    Mesh mesh = triangle();
    Quintic equation = new Quintic(mesh);
    Piecewise reference =
        ReferenceSolution.of(Unmetered.solve(equation, mesh.startingWith(e -> 4))).on(0);
    Plan plan = new Plan(mesh);
    plan.setDegree(0, first);
    if (second > 0) {
      plan.split(0, 1);
      plan.setChildDegree(0, 1, second);
    }
    double error =
        Runs.trueError(
            new Problem(equation, mesh, equation), Unmetered.solve(equation, mesh.apply(plan)));
    assertThat(
            second > 0
                ? reference.splitError(Norm.H1, first, second)
                : reference.projectionErrors(Norm.H1, 6)[first])
        .isCloseTo(error * error, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 5e-4, 2e-4, 1e-4})
  void aSliverHasProjectionsInTheSeminorm(double width) {
    MeshBuilder builder = new MeshBuilder(Triangle.CELL);
    builder.addCell(
        0, builder.addVertex(0, 0), builder.addVertex(1, 0), builder.addVertex(1, width));
    Mesh mesh = builder.build((from, to) -> 3 - from - to);
    double[] errors =
        ReferenceSolution.of(Unmetered.solve(new Quintic(mesh), mesh.startingWith(e -> 4)))
            .on(0)
            .projectionErrors(Norm.H1_SEMINORM, 6);
    assertThat(errors[4]).isGreaterThan(1e-8 * errors[1]);
    assertThat(errors[5]).isLessThan(1e-10 * errors[1]);
  }
}
