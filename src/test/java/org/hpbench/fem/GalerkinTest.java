package org.hpbench.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.estimate.NeumannEstimator;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RandomMeshes;

class GalerkinTest {
  private static Mesh mesh(Random random, boolean flat, int lowestDegree, int highestDegree) {
    Mesh initial = flat ? RandomMeshes.interval(random) : RandomMeshes.square(random);
    return RandomMeshes.adapted(initial, random, lowestDegree, highestDegree);
  }

  /** Constant or varying; definite, unsymmetric or indefinite. */
  private static PlaneWave equation(Random random, boolean flat, int power) {
    double reaction = new double[] {0, 3, -40}[random.nextInt(3)];
    return new PlaneWave(flat ? 1 : 2, power, random.nextInt(2), 5 * random.nextInt(2), reaction);
  }

  @Property(tries = 80, seed = "3")
  void reproducesPolynomialsOfTheLowestDegreePresent(
      @ForAll long seed, @ForAll boolean flat, @ForAll @IntRange(min = 1, max = 6) int degree) {
    Random random = new Random(seed);
    Mesh mesh = mesh(random, flat, degree, degree + 4);
    PlaneWave equation = equation(random, flat, degree);
    Solution solution = Unmetered.solve(equation, mesh);
    double[] exact = new double[1];
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      double eta = flat ? 0 : 0.2;
      equation.value(cell.x(0.3, eta), cell.y(0.3, eta), exact);
      assertThat(Unmetered.evaluate(solution, e, 0, 0, 0.3, eta))
          .isCloseTo(exact[0], within(1e-10));
    }
    assertThat(new NeumannEstimator().estimate(solution).estimate()).isLessThan(1e-10);
  }

  @Property(tries = 40, seed = "4")
  void solutionsAreContinuous(@ForAll long seed, @ForAll boolean flat) {
    Random random = new Random(seed);
    Mesh mesh = mesh(random, flat, 1, 8);
    Solution solution = Unmetered.solve(equation(random, flat, 0), mesh);
    assertThat(solution.dofs()).isEqualTo(mesh.dofs());
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < mesh.reference().sides(); side++) {
        int neighbour = mesh.neighbour(e, side);
        double t = random.nextDouble();
        if (neighbour >= 0) {
          assertThat(trace(solution, e, side, t))
              .isCloseTo(
                  trace(solution, neighbour, mesh.neighbourSide(e, side), 1 - t), within(1e-12));
        }
      }
    }
  }

  private static double trace(Solution solution, int e, int side, double t) {
    ReferenceCell cell = solution.mesh().reference();
    return Unmetered.evaluate(
        solution, e, 0, 0, cell.sidePoint(side, t, 0), cell.sidePoint(side, t, 1));
  }

  @Property(tries = 20, seed = "5")
  void reusingElementsChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    PlaneWave equation = equation(random, false, 0);
    Mesh mesh = mesh(random, false, 1, 5);
    Galerkin method = new Galerkin(equation, mesh.reference(), new Unmetered());
    Solution first = method.solve(mesh, null);
    Mesh next = mesh.apply(RandomMeshes.plan(mesh, random, 1, 5));
    assertThat(method.solve(next, first).coefficients())
        .containsExactly(Unmetered.solve(equation, next).coefficients(), within(1e-9));
  }
}
