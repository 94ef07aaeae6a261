package org.hpbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Unmetered;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The candidates of Bammer, Schröder and Wihler's section 5.2 against a Galerkin solve in the space
 * Y of (7), for -Δu = 1 on squares. Y holds u(local), so it is spanned by u and the candidate.
 */
class QuadReductionsTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(7, 0, 1);

  /** A function on (0, 1), or its derivative. */
  private interface Line {
    double at(double t, int derivative);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void equalABruteForceSolveInTheEnrichedSpace(int seed) {
    Random random = new Random(seed);
    Problem problem = Problems.CATALOG.parse("square-corners:element=quad,cells=3").create();
    Solution solution =
        Unmetered.solve(
            problem.equation(), problem.mesh().startingWith(e -> 1 + random.nextInt(4)));
    PredictedReductions reductions = PredictedReductions.of(solution);
    for (int e = 0; e < solution.mesh().size(); e++) {
      int p = solution.mesh().degree(e);
      assertAgree(reductions.byRaising(e), gain(solution, e, bubbles(0, 1, p + 1)));
      List<Line> halves = bubbles(0, 0.5, p);
      halves.addAll(bubbles(0.5, 1, p));
      halves.add((t, d) -> d == 0 ? 1 - Math.abs(2 * t - 1) : t < 0.5 ? 2 : -2);
      assertAgree(reductions.bySplitting(e).reduction(), gain(solution, e, halves));
    }
  }

  /** On some elements the solution meets the equation exactly, and both are rounding errors. */
  private static void assertAgree(double reduction, double gain) {
    assertThat(reduction).isCloseTo(gain, within(1e-7 * gain + 1e-24));
  }

  private static List<Line> bubbles(double from, double to, int degree) {
    List<Line> bubbles = new ArrayList<>();
    for (int k = 2; k <= degree; k++) {
      PolynomialFunction value =
          PolynomialsUtils.createLegendrePolynomial(k)
              .subtract(PolynomialsUtils.createLegendrePolynomial(k - 2));
      PolynomialFunction slope = value.polynomialDerivative();
      bubbles.add(
          (t, d) -> {
            double x = 2 * (t - from) / (to - from) - 1;
            return Math.abs(x) > 1 ? 0 : d == 0 ? value.value(x) : slope.value(x) * 2 / (to - from);
          });
    }
    return bubbles;
  }

  /** The energy of the correction to u, in the span of u and all products of two of the lines. */
  private static double gain(Solution solution, int e, List<Line> lines) {
    int n = lines.size() * lines.size();
    double[][] matrix = new double[n + 1][n + 1];
    double[] residual = new double[n + 1];
    int points = 2 * RULE.getNumberOfPoints();
    for (int q = 0; q < points * points; q++) {
      double xi = (q % 2 + RULE.getPoint(q % points / 2)) / 2;
      double eta = (q / points % 2 + RULE.getPoint(q / points / 2)) / 2;
      double weight = RULE.getWeight(q % points / 2) * RULE.getWeight(q / points / 2) / 4;
      double[] byXi = new double[n + 1];
      double[] byEta = new double[n + 1];
      byXi[n] = Unmetered.evaluate(solution, e, 0, 1, xi, eta);
      byEta[n] = Unmetered.evaluate(solution, e, 0, 2, xi, eta);
      for (int i = 0; i < n; i++) {
        Line first = lines.get(i % lines.size());
        Line second = lines.get(i / lines.size());
        byXi[i] = first.at(xi, 1) * second.at(eta, 0);
        byEta[i] = first.at(xi, 0) * second.at(eta, 1);
        double source = solution.mesh().cell(e).measure() * first.at(xi, 0) * second.at(eta, 0);
        residual[i] += weight * (source - byXi[i] * byXi[n] - byEta[i] * byEta[n]);
      }
      for (int i = 0; i <= n; i++) {
        for (int j = 0; j <= n; j++) {
          matrix[i][j] += weight * (byXi[i] * byXi[j] + byEta[i] * byEta[j]);
        }
      }
    }
    matrix[n][n] = solution.norm() * solution.norm();
    ArrayRealVector load = new ArrayRealVector(residual);
    return new LUDecomposition(new Array2DRowRealMatrix(matrix))
        .getSolver()
        .solve(load)
        .dotProduct(load);
  }
}
