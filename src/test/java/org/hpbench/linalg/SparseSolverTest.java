package org.hpbench.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hpbench.linalg.RandomSystem.Values;
import org.hpbench.linalg.SparseSolver.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SparseSolverTest {
  private static final int[] ROWS = {0, 1, 2};
  private static final double[] SIGNS = {1, 1, 1};

  private final Random random = new Random(2);

  static Stream<Arguments> kernelsAndValues() {
    return Stream.of(Kernel.UPDATE, new PlainRankUpdate())
        .flatMap(kernel -> Arrays.stream(Values.values()).map(v -> Arguments.of(kernel, v)));
  }

  @ParameterizedTest
  @MethodSource("kernelsAndValues")
  void agreesWithEjmlAtAnyDiagonalScale(RankUpdate kernel, Values values) {
    SparseSolver solver = new SparseSolver(() -> {}, kernel);
    for (int trial = 0; trial < 40; trial++) {
      double range = trial % 8 < 4 ? 0 : 25;
      double[] scale = random.doubles(1000, -1, 1).map(e -> Math.pow(10, range * e)).toArray();
      RandomSystem given =
          new RandomSystem(smallPattern(trial, values), values, random, u -> scale[u]);
      int n = given.system.unknowns();
      solver.factor(given.system, values.kind());
      DMatrixRMaj a = given.assembled();
      given.system.clear();
      DMatrixRMaj inverse = a.copy();
      CommonOps_DDRM.invert(inverse);
      double condition = NormOps_DDRM.normPInf(a) * NormOps_DDRM.normPInf(inverse);
      for (boolean transposed : new boolean[] {false, true}) {
        DMatrixRMaj b = DMatrixRMaj.wrap(n, 1, Dense.vector(n, random));
        double[] x = new double[n];
        Arrays.setAll(x, u -> b.get(u) * scale[u]);
        solve(solver, x, transposed);
        Arrays.setAll(x, u -> x[u] * scale[u]);
        double[] expected = CommonOps_DDRM.mult(inverse, b, null).data;
        assertThat(Dense.distance(x, expected))
            .as("trial %d", trial)
            .isLessThan(1e-14 * condition * Dense.norm(expected));
        CommonOps_DDRM.transpose(inverse);
      }
    }
  }

  private Meshes.Pattern smallPattern(int trial, Values values) {
    // A lone unknown with a zero on the diagonal would make the matrix singular.
    int least = values == Values.CONSTRAINED || values == Values.NOISY ? 2 : 1;
    return switch (trial % 4) {
      case 0 -> Meshes.grid(2 + random.nextInt(7), 1 + random.nextInt(3));
      case 1 -> Meshes.towardsPoint(random.nextInt(6), 1, 1 + random.nextInt(4));
      case 2 ->
          Meshes.chain(1 + random.nextInt(30), () -> 1 + random.nextInt(1 + trial / 6), random);
      default -> {
        Meshes.Pattern pattern = Meshes.random(1 + random.nextInt(60), random);
        Arrays.setAll(pattern.sizes(), b -> Math.max(least, pattern.sizes()[b]));
        yield pattern;
      }
    };
  }

  @ParameterizedTest
  @MethodSource("kernelsAndValues")
  void leavesASmallResidualWithLargeFronts(RankUpdate kernel, Values values) {
    RandomSystem given = new RandomSystem(Meshes.grid(17, 11), values, random);
    SparseSolver solver = new SparseSolver(() -> {}, kernel);
    solver.factor(given.system, values.kind());
    for (boolean transposed : new boolean[] {false, true}) {
      double[] b = given.times(Dense.vector(given.system.unknowns(), random), transposed);
      double[] x = b.clone();
      solve(solver, x, transposed);
      assertThat(Dense.distance(given.times(x, transposed), b)).isLessThan(1e-13 * Dense.norm(b));
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void reproducesALinearFunctionOnAnIntervalGradedTo1e49(Kind kind) {
    int n = 200;
    double[] x = new double[n];
    Arrays.setAll(x, v -> Math.pow(1e-49, 1 - v / (n - 1.0)));
    ElementSystem system = new ElementSystem();
    for (int v = 0; v < n; v++) {
      double k = 1 / (v == 0 ? x[0] : x[v] - x[v - 1]);
      system.beginElement(Dense.square(k, -k, -k, k));
      system.addBlockToElement(system.addBlock(1), ROWS, SIGNS, 1);
      if (v > 0) {
        system.addBlockToElement(v - 1, ROWS, SIGNS, 0);
      }
    }
    SparseSolver solver = new SparseSolver(() -> {});
    solver.factor(system, kind);
    double[] u = new double[n];
    u[n - 1] = 1;
    solver.solve(u);
    assertThat(Arrays.stream(ratios(u, x)).map(r -> Math.abs(r - 1)).max().orElseThrow())
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void solvesForNoUnknowns(Kind kind) {
    ElementSystem system = new ElementSystem();
    system.beginElement(new Matrix(3, 3));
    SparseSolver solver = new SparseSolver(() -> {});
    solver.factor(system, kind);
    double[] x = {7};
    solver.solve(x);
    assertThat(x).containsExactly(7);
    assertThat(solver.flops()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void refusesSingularMatricesAndRecovers(Kind kind) {
    SparseSolver solver = new SparseSolver(() -> {});
    ElementSystem uncovered = oneElement(Dense.square(2, 1, 0, 1, 2, 1, 0, 1, 2));
    uncovered.addBlock(1);
    for (ElementSystem system :
        List.of(
            uncovered,
            oneElement(Dense.square(.3, -.3, -.3, .3)),
            oneElement(Dense.square(.3, -.1, -.2, -.1, .8, -.7, -.2, -.7, .9)),
            oneElement(Dense.square(1, Double.NaN, Double.NaN, 1)),
            oneElement(Dense.square(1, 0, 0, 0, 1, 0, 0, 0, Double.POSITIVE_INFINITY)))) {
      assertThatThrownBy(() -> solver.factor(system, kind))
          .isInstanceOf(SingularMatrixException.class);
      assertThatThrownBy(() -> solver.solve(new double[4]))
          .isInstanceOf(IllegalStateException.class);
    }
    solver.factor(oneElement(Dense.square(4, 0, 0, 0, 4, 0, 0, 0, 4)), kind);
    double[] x = {4, 8, 12};
    solver.solve(x);
    assertThat(x).containsExactly(1, 2, 3);
  }

  @Test
  void refusesAnIndefiniteMatrixThatWasDeclaredDefinite() {
    for (Matrix a : List.of(Dense.square(1, 2, 2, 1), Dense.square(1, 0, 2, 0, 1, 0, 2, 0, 1))) {
      assertThatThrownBy(
              () -> new SparseSolver(() -> {}).factor(oneElement(a), Kind.POSITIVE_DEFINITE))
          .hasMessageContaining("not positive definite");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DEFINITE", "UNSYMMETRIC"})
  void givesTheSameBitsAfterOtherAndCancelledWork(Values values) {
    ElementSystem system = new RandomSystem(Meshes.grid(30, 4), values, random).system;
    AtomicInteger calls = new AtomicInteger();
    SparseSolver used =
        new SparseSolver(
            () -> {
              if (calls.incrementAndGet() == 3) {
                throw new CancellationException();
              }
            });
    ElementSystem other = new RandomSystem(Meshes.grid(25, 7), values, random).system;
    assertThatThrownBy(() -> used.factor(other, values.kind()))
        .isInstanceOf(CancellationException.class);
    SparseSolver fresh = new SparseSolver(() -> {});
    SparseSolver plain = new SparseSolver(() -> {}, new PlainRankUpdate());
    List.of(used, fresh, plain).forEach(solver -> solver.factor(system, values.kind()));
    double[] x = Dense.vector(system.unknowns(), random);
    double[] y = x.clone();
    used.solve(x);
    fresh.solve(y);
    assertThat(x).isEqualTo(y);
    assertThat(plain.flops()).isEqualTo(fresh.flops());
  }

  @Test
  void refusesMisusedBlocks() {
    ElementSystem system = oneElement(new Matrix(2, 2));
    int pair = system.addBlock(2);
    assertThatThrownBy(() -> system.addBlock(0)).hasMessageContaining("0 unknowns");
    assertThatThrownBy(() -> system.addBlockToElement(0, ROWS, SIGNS, 0))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> system.addBlockToElement(pair + 1, ROWS, SIGNS, 0))
        .hasMessage("No block starts at unknown 3");
    assertThatThrownBy(() -> system.addBlockToElement(pair, ROWS, SIGNS, 1))
        .hasMessageContaining("no row 2");
  }

  /** Two rows make a chain, and three a front. */
  private static ElementSystem oneElement(Matrix matrix) {
    ElementSystem system = new ElementSystem();
    system.beginElement(matrix);
    for (int i = 0; i < matrix.rows(); i++) {
      system.addBlockToElement(system.addBlock(1), ROWS, SIGNS, i);
    }
    return system;
  }

  private static double[] ratios(double[] x, double[] y) {
    double[] result = new double[x.length];
    Arrays.setAll(result, i -> x[i] / y[i]);
    return result;
  }

  private static void solve(SparseSolver solver, double[] x, boolean transposed) {
    if (transposed) {
      solver.solveTransposed(x);
    } else {
      solver.solve(x);
    }
  }
}
