package org.hpbench.fem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hpbench.basis.Quad;
import org.hpbench.fem.dg.Discontinuous;
import org.hpbench.fem.fosls.LeastSquares;
import org.hpbench.mesh.Irregularity;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.mesh.RandomQuadMeshes;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Least squares and discontinuous Galerkin are exact for polynomials, and say so. */
class MethodsOnIrregularMeshesTest {
  /** Poisson's equation with Dirichlet data, for the solution of a polynomial wave. */
  private record Poisson(PlaneWave wave) implements Equation {
    @Override
    public void coefficients(int region, double x, double y, Coefficients coefficients) {
      coefficients.diffusion(1);
    }

    @Override
    public Field source(int region) {
      int n = wave.power();
      double factor = -n * (n - 1) * (0.9 * 0.9 + 0.6 * 0.6);
      return (x, y, f) -> f[0] = factor * Math.pow(0.3 + 0.9 * x - 0.6 * y, Math.max(0, n - 2));
    }

    @Override
    public Boundary boundary(int part) {
      return Boundary.dirichlet(wave::value, wave::gradient);
    }

    @Override
    public List<Feature> features() {
      return wave.features();
    }
  }

  /** Four twisted cells, with binary fractions so that the outer normals are exact. */
  private static Mesh initial() {
    MeshBuilder builder = new MeshBuilder(Quad.CELL);
    for (int k = 0; k < 9; k++) {
      int row = k / 3;
      builder.addVertex(k == 4 ? 0.625 : k % 3 / 2.0, k == 4 ? 0.4375 : row / 2.0);
    }
    for (int k : new int[] {0, 1, 3, 4}) {
      builder.addCell(0, k, k + 1, k + 4, k + 3);
    }
    return builder.build((a, b) -> Math.abs(a - b) == 1 ? 2 + a / 6 : a % 3 / 2);
  }

  private static Mesh mesh(int lowestDegree) {
    Random random = new Random(lowestDegree);
    Mesh mesh = initial().startingWith(e -> lowestDegree);
    for (int step = 0; step < 3; step++) {
      mesh = mesh.apply(RandomQuadMeshes.plan(mesh, random, lowestDegree));
    }
    assertThat(mesh)
        .matches(Irregularity.CHAIN_OF_TWO_CONSTRAINTS::occursIn)
        .matches(Irregularity.TWO_DEGREES::occursIn);
    return mesh;
  }

  private static double ownEstimate(Solution solution) {
    return Math.sqrt(Arrays.stream(solution.ownError().squares()).sum());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void discontinuousGalerkinReproducesPolynomialsWithoutJumps(int degree) {
    PlaneWave wave = new PlaneWave(2, degree, degree % 2, 5, 3);
    Solution solution =
        new Discontinuous(wave, Quad.CELL, 10, new Unmetered()).solve(mesh(degree), null);
    assertThat(PointErrors.largest(solution, wave)).isLessThan(1e-9);
    assertThat(ownEstimate(solution)).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void leastSquaresReproducesPolynomialsWithoutResidual(int degree) {
    PlaneWave wave = new PlaneWave(2, degree, 0, 0, 0);
    Solution solution =
        new LeastSquares(new Poisson(wave), initial(), new Unmetered()).solve(mesh(degree), null);
    assertThat(PointErrors.largest(solution.primary(), wave)).isLessThan(1e-9);
    assertThat(ownEstimate(solution)).isLessThan(1e-8);
  }
}
