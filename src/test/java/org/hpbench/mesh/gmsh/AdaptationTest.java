package org.hpbench.mesh.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Quad;
import org.hpbench.basis.Triangle;
import org.hpbench.estimate.NeumannEstimator;
import org.hpbench.fem.PlaneWave;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Unmetered;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.mesh.MeshData;
import org.hpbench.mesh.Plan;
import org.hpbench.mesh.RandomMeshes;
import org.hpbench.mesh.RandomQuadMeshes;
import org.hpbench.run.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Refining, merging and solving on the unstructured meshes that Gmsh makes. */
class AdaptationTest {
  /** A side's part is the index of its last name, or 0. */
  static Mesh mesh(MeshData data) {
    int n = data.corners();
    MeshBuilder builder =
        new MeshBuilder(n == 2 ? Interval.CELL : n == 3 ? Triangle.CELL : Quad.CELL);
    for (int v = 0; v < data.points().length / 2; v++) {
      builder.addVertex(Samples.x(data, v), Samples.y(data, v));
    }
    for (int e = 0; e < data.cellRegions().length; e++) {
      builder.addCell(data.cellRegions()[e], Arrays.copyOfRange(data.cells(), n * e, n * e + n));
    }
    Map<List<Integer>, Integer> parts = new HashMap<>();
    for (int k = 0; k < data.sideBoundaries().length; k++) {
      parts.put(List.of(data.sides()[2 * k], data.sides()[2 * k + 1]), data.sideBoundaries()[k]);
    }
    return builder.build((a, b) -> parts.getOrDefault(List.of(a, b), 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plate-41", "square", "slit", "islands-41", "disc"})
  void trianglesStayConformingAndShapeRegularAndMergeBack(String name) {
    Mesh initial = mesh(Samples.read(name));
    Random random = new Random(name.hashCode());
    Mesh mesh = initial;
    for (int step = 0; step < 40; step++) {
      Plan plan = RandomMeshes.plan(mesh, random, 1, 1);
      plan.split(0, 1);
      mesh = mesh.apply(plan);
      assertThat(totals(mesh)).containsExactly(totals(initial), within(1e-11));
      // Bisection makes four shapes of a triangle, none with less than half its least angle if
      // the longest side comes first.
      assertThat(leastAngle(mesh)).isGreaterThan(0.499 * leastAngle(initial));
    }
    assertThat(mesh.maxLevel()).isGreaterThan(40);
    while (!mesh.mergeableGroups().isEmpty()) {
      Plan plan = new Plan(mesh);
      mesh.mergeableGroups().forEach(plan::merge);
      mesh = mesh.apply(plan);
      assertThat(totals(mesh)).containsExactly(totals(initial), within(1e-11));
    }
    assertThat(mesh.size()).isEqualTo(initial.size());
  }

  /**
   * The area, the length of the sides without a neighbour, and Euler's characteristic. A hanging
   * node would change the last two.
   */
  private static double[] totals(Mesh mesh) {
    double[] totals = {0, 0, mesh.vertexCount() + mesh.size()};
    for (int e = 0; e < mesh.size(); e++) {
      totals[0] += mesh.cell(e).measure();
      for (int side = 0; side < 3; side++) {
        totals[1] += mesh.neighbour(e, side) < 0 ? mesh.cell(e).sideLength(side) : 0;
        totals[2] -= mesh.neighbour(e, side) < 0 ? 1 : 0.5;
      }
    }
    return totals;
  }

  private static double leastAngle(Mesh mesh) {
    double least = Math.PI;
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      for (int k = 0; k < 3; k++) {
        double sine = 2 * cell.measure() / (cell.sideLength(k) * cell.sideLength((k + 1) % 3));
        least = Math.min(least, Math.asin(Math.min(1, sine)));
      }
    }
    return least;
  }

  /**
   * The square's names are in the order of the parts of {@link PlaneWave}.
   *
   * @param uniform whether to keep to one degree, and to cuts at midpoints
   */
  private static Mesh adapted(String name, int degree, boolean uniform) {
    Random random = new Random(degree);
    Mesh mesh = mesh(Samples.read(name)).startingWith(e -> degree);
    for (int step = 0; step < 3; step++) {
      Plan plan =
          mesh.mayHang()
              ? RandomQuadMeshes.plan(mesh, random, degree)
              : RandomMeshes.plan(mesh, random, degree, degree + 3);
      // Halving never dissolves an edge that its two hands have cut at different points.
      for (int e = 0; uniform && mesh.mayHang() && e < mesh.size(); e++) {
        plan.setCut(e, e % 2 == 0 ? Quad.CELL.children() : Quad.halves(random.nextInt(2)));
      }
      mesh = mesh.apply(plan);
    }
    double[] lengths = new double[5];
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < mesh.reference().sides(); side++) {
        lengths[mesh.cell(e).boundary(side) + 1] += mesh.cell(e).sideLength(side);
      }
    }
    assertThat(Arrays.copyOfRange(lengths, 1, 5))
        .containsExactly(new double[] {1, 1, 1, 1}, within(1e-13));
    Mesh result = uniform ? mesh.startingWith(e -> degree) : mesh;
    if (result.mayHang()) {
      assertThat(IntStream.range(0, result.size()))
          .anyMatch(e -> !result.cell(e).isAffine() && !result.isMatched(e, 0));
    }
    return result;
  }

  @ParameterizedTest
  @CsvSource({"square, 1", "square, 3", "square-quads-41, 1", "square-quads-41, 3"})
  void galerkinReproducesPolynomials(String name, int degree) {
    Mesh mesh = adapted(name, degree, false);
    PlaneWave wave = new PlaneWave(2, degree, 1, 5, 3);
    Solution solution = Unmetered.solve(wave, mesh);
    assertThat(Runs.trueError(wave.on(mesh), solution)).isLessThan(1e-9);
    assertThat(new NeumannEstimator().estimate(solution).estimate()).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"square, 1", "square, 3", "square-quads-41, 1", "square-quads-41, 3"})
  void galerkinConvergesAtTheOrderOfItsDegree(String name, int degree) {
    // The first two bisections of an equilateral triangle leave sides of 0.87 times its own. Only
    // from then on is the mix of shapes steady.
    Mesh coarse = halved(adapted(name, degree, true));
    double order = Math.log(error(coarse) / error(halved(coarse))) / Math.log(2);
    assertThat(order).isCloseTo(degree, within(0.25));
  }

  private static Mesh halved(Mesh mesh) {
    Plan plan = new Plan(mesh);
    for (int e = 0; e < mesh.size(); e++) {
      plan.split(e, mesh.mayHang() ? 1 : 2);
    }
    return mesh.apply(plan);
  }

  private static double error(Mesh mesh) {
    PlaneWave wave = new PlaneWave(2, 0, 0, 0, 3);
    return Runs.trueError(wave.on(mesh), Unmetered.solve(wave, mesh));
  }
}
