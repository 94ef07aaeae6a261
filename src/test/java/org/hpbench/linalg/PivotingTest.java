package org.hpbench.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.hpbench.linalg.RandomSystem.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The LU factors and the refinement apart, since each could hide a fault of the other. */
class PivotingTest {
  private final Random random = new Random(4);
  private final WorkMeter meter = new WorkMeter(() -> {});
  private final Equilibration scaling = new Equilibration(meter);

  @ParameterizedTest
  @EnumSource(names = {"INDEFINITE", "ADVECTIVE", "UNSYMMETRIC", "CONSTRAINED"})
  void frontsAreStableWithoutRefinement(Values values) {
    RandomSystem given = new RandomSystem(Meshes.towardsCircle(7, 1, 3), values, random);
    requireStable(given, fronts(given.system), 1e-12);
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEFINITE", "ADVECTIVE", "UNSYMMETRIC", "CONSTRAINED"})
  void bandsAreStableWithoutRefinement(Values values) {
    RandomSystem given =
        new RandomSystem(Meshes.chain(500, () -> 1 + random.nextInt(4), random), values, random);
    ChainOrder chain = new ChainOrder();
    assertThat(chain.find(given.system)).isTrue();
    scaling.compute(given.system);
    BandLu band = new BandLu(meter, chain);
    band.factor(given.system, scaling);
    requireStable(given, band, 1e-14);
  }

  @Test
  void refinementRepairsSlightlyWrongFactorsAndRefusesUselessOnes() {
    RandomSystem given = new RandomSystem(Meshes.grid(6, 2), Values.DEFINITE, random);
    Factors exact = fronts(given.system);
    Refinement refinement = new Refinement(meter, scaling);
    refinement.remember(given.system);
    double[] expected = Dense.vector(given.system.unknowns(), random);
    double[] x = given.times(expected, false);
    refinement.solve(times(1 + 1e-4, exact), x, false);
    assertThat(Dense.distance(x, expected)).isLessThan(1e-13);
    assertThatThrownBy(() -> refinement.solve(times(-1, exact), x, false))
        .isInstanceOf(SingularMatrixException.class);
  }

  private static Factors times(double factor, Factors factors) {
    return (x, transposed) -> {
      factors.solve(x, transposed);
      Arrays.setAll(x, u -> factor * x[u]);
    };
  }

  private Factors fronts(ElementSystem system) {
    FrontTree tree = new FrontTree(meter);
    tree.build(system);
    scaling.compute(system);
    FrontalLu lu = new FrontalLu(Kernel.UPDATE, meter, scaling);
    lu.factor(system, tree);
    return lu;
  }

  private void requireStable(RandomSystem given, Factors factors, double tolerance) {
    for (boolean transposed : new boolean[] {false, true}) {
      double[] left = transposed ? scaling.column : scaling.row;
      double[] right = transposed ? scaling.row : scaling.column;
      double[] b = given.times(Dense.vector(given.system.unknowns(), random), transposed);
      double[] x = new double[b.length];
      Arrays.setAll(x, u -> left[u] * b[u]);
      factors.solve(x, transposed);
      Arrays.setAll(x, u -> right[u] * x[u]);
      assertThat(Dense.distance(given.times(x, transposed), b))
          .isLessThan(tolerance * Dense.norm(b));
    }
  }
}
