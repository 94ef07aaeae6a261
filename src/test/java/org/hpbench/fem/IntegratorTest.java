package org.hpbench.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RandomMeshes;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrals over the unit square, on meshes that know nothing of the features. */
class IntegratorTest {
  private static double integral(
      int seed, Integrand integrand, DoubleBinaryOperator function, Feature... features) {
    Random random = new Random(seed);
    Mesh initial = RandomMeshes.square(random);
    Mesh mesh = seed % 2 == 0 ? initial : RandomMeshes.adapted(initial, random, 1, 1);
    Integrator integrator = new Integrator(mesh.reference(), List.of(features), () -> {});
    double[] sum = new double[1];
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      integrator.overCell(
          cell,
          2,
          integrand,
          rule -> {
            for (int q = 0; q < rule.size(); q++) {
              double x = cell.x(rule.xi(q), rule.eta(q));
              double y = cell.y(rule.xi(q), rule.eta(q));
              sum[0] += cell.measure() * rule.weight(q) * function.applyAsDouble(x, y);
            }
          });
    }
    return sum[0];
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void findsASharpPeak(int seed) {
    Feature peak = Feature.steep(new Locus.Point(0.51, 0.117), 1e-4, 5e-4);
    DoubleBinaryOperator f =
        (x, y) -> Math.exp(-1e8 * (Math.pow(x - 0.51, 2) + Math.pow(y - 0.117, 2)));
    assertThat(integral(seed, Integrand.load(2), f, peak))
        .isCloseTo(Math.PI * 1e-8, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void integratesALoadThatIsSingularAlongASlantedLine(int seed) {
    double norm = Math.hypot(1, 0.25);
    Feature line = Feature.singularLine(new Locus.Line(0.4, 0, 1 / norm, -0.25 / norm), 1.1);
    DoubleBinaryOperator f = (x, y) -> x > 0.4 + y / 4 ? Math.pow(x - 0.4 - y / 4, -0.9) : 0;
    double exact = 40 / 1.1 * (Math.pow(0.6, 1.1) - Math.pow(0.35, 1.1));
    assertThat(integral(seed, Integrand.load(2), f, line)).isCloseTo(exact, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void integratesTheEnergyAtAStrongPointSingularity(int seed) {
    // The divergence of r^-1.8 (x - x0, y - y0) / 0.2, whose flux is smooth along the boundary.
    double x0 = 0.43;
    double y0 = 0.58;
    DoubleBinaryOperator f = (x, y) -> Math.pow(Math.hypot(x - x0, y - y0), -1.8);
    double exact = 0;
    int pieces = 20_000;
    for (int k = 0; k < pieces; k++) {
      double t = (k + 0.5) / pieces;
      exact += x0 * f.applyAsDouble(0, t) + (1 - x0) * f.applyAsDouble(1, t);
      exact += y0 * f.applyAsDouble(t, 0) + (1 - y0) * f.applyAsDouble(t, 1);
    }
    assertThat(integral(seed, Integrand.energy(7), f, Feature.singularPoint(x0, y0, 0.1)))
        .isCloseTo(exact / pieces / 0.2, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void resolvesTwoThinLayersThatMeet(int seed) {
    Feature right = Feature.steep(Locus.Line.vertical(1), 2e-6, 3e-5);
    Feature top = Feature.steep(Locus.Line.horizontal(1), 2e-6, 3e-5);
    DoubleBinaryOperator f = (x, y) -> Math.exp(1e6 * (x - 1)) + Math.exp(1e6 * (y - 1));
    assertThat(integral(seed, Integrand.energy(6), f, right, top))
        .isCloseTo(2e-6, withinPercentage(1e-4));
  }
}
