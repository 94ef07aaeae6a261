package org.hpbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Unmetered;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;

/** Formula (14) against a Galerkin solve in the whole space Y of (7), for -εu'' + u = 1. */
class PredictedReductionsTest {
  private static final double EPSILON = 0.004;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

  /** The value (derivative 0) or ∂/∂ξ (1) at a point of an element. */
  private interface Shape {
    double at(int element, double xi, int derivative);
  }

  @Property(tries = 25, seed = "1")
  void equalsABruteForceSolveInTheEnrichedSpace(@ForAll long seed) {
    Random random = new Random(seed);
    int cells = 1 + random.nextInt(4);
    Problem problem =
        Problems.CATALOG.parse("layer-1d:epsilon=" + EPSILON + ",cells=" + cells).create();
    Solution solution =
        Unmetered.solve(
            problem.equation(), problem.mesh().startingWith(e -> 1 + random.nextInt(5)));
    PredictedReductions reductions = PredictedReductions.of(solution);
    for (int e = 0; e < cells; e++) {
      int p = solution.mesh().degree(e);
      List<Shape> raised = new ArrayList<>();
      addBubbles(raised, e, 0, 1, p + 1);
      assertThat(reductions.byRaising(e)).isCloseTo(gain(solution, e, raised), within(1e-12));
      for (int left = 1; left <= p; left++) {
        int own = e;
        List<Shape> halves = new ArrayList<>();
        halves.add(
            (f, xi, d) -> f != own ? 0 : d == 0 ? 1 - Math.abs(2 * xi - 1) : xi < 0.5 ? 2 : -2);
        addBubbles(halves, e, 0, 0.5, left);
        addBubbles(halves, e, 0.5, 1, p + 1 - left);
        assertThat(reductions.byHalves(e, left, p + 1 - left))
            .isCloseTo(gain(solution, e, halves), within(1e-12));
      }
    }
  }

  @Example
  void keepsItsDigitsWhereThePrintedFormulaCancels() {
    Problem problem = Problems.CATALOG.parse("power-1d:alpha=9,cells=8").create();
    Solution solution = Unmetered.solve(problem.equation(), problem.mesh().startingWith(e -> 8));
    // The error is the term of degree 9, whose derivative is 9 h^8 P(8) / binomial(16, 8).
    double exact = Math.pow(9 * Math.pow(0.125, 8) / 12870, 2) * 0.125 / 17;
    assertThat(exact).isLessThan(1e-22);
    assertThat(PredictedReductions.of(solution).byRaising(7) / exact).isCloseTo(1, within(1e-2));
  }

  private static void addBubbles(
      List<Shape> shapes, int element, double from, double to, int degree) {
    for (int k = 2; k <= degree; k++) {
      PolynomialFunction bubble =
          PolynomialsUtils.createLegendrePolynomial(k)
              .subtract(PolynomialsUtils.createLegendrePolynomial(k - 2));
      shapes.add(
          (e, xi, derivative) -> {
            double t = 2 * (xi - from) / (to - from) - 1;
            if (e != element || Math.abs(t) > 1) {
              return 0;
            }
            return derivative == 0
                ? bubble.value(t)
                : bubble.derivative().value(t) * 2 / (to - from);
          });
    }
  }

  /** ‖u(Y)‖² - ‖u‖², where Y also holds u without its bubbles on the element. */
  private static double gain(Solution solution, int element, List<Shape> local) {
    double left = Unmetered.evaluate(solution, element, 0, 0, 0, 0);
    double rise = Unmetered.evaluate(solution, element, 0, 0, 1, 0) - left;
    List<Shape> basis = new ArrayList<>(local);
    basis.add(
        (e, xi, d) ->
            e != element
                ? Unmetered.evaluate(solution, e, 0, d, xi, 0)
                : d == 0 ? left + rise * xi : rise);
    RealMatrix matrix = new Array2DRowRealMatrix(basis.size(), basis.size());
    RealVector load = new ArrayRealVector(basis.size());
    Mesh mesh = solution.mesh();
    for (int half = 0; half < 2 * mesh.size(); half++) {
      int e = half / 2;
      double h = mesh.cell(e).measure();
      for (int q = 0; q < RULE.getNumberOfPoints(); q++) {
        double xi = (half % 2 + RULE.getPoint(q)) / 2;
        double weight = RULE.getWeight(q) * h / 2;
        RealVector values =
            new ArrayRealVector(basis.stream().mapToDouble(f -> f.at(e, xi, 0)).toArray());
        RealVector slopes =
            new ArrayRealVector(basis.stream().mapToDouble(f -> f.at(e, xi, 1) / h).toArray());
        matrix = matrix.add(values.outerProduct(values).scalarMultiply(weight));
        matrix = matrix.add(slopes.outerProduct(slopes).scalarMultiply(weight * EPSILON));
        load = load.add(values.mapMultiply(weight));
      }
    }
    return new SingularValueDecomposition(matrix).getSolver().solve(load).dotProduct(load)
        - solution.norm() * solution.norm();
  }
}
