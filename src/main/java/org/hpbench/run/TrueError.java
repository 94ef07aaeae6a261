package org.hpbench.run;

import java.util.Arrays;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Element;
import org.hpbench.fem.ElementCache;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.jspecify.annotations.Nullable;

/**
 * The error against an exact solution, element by element, for the steps of one run in turn.
 *
 * <p>Only new elements are integrated. On one that a step has kept, the solution has changed by a
 * polynomial d, and the error e of the time when it was integrated becomes ‖e‖² - 2(e, d) + ‖d‖².
 */
final class TrueError implements Estimator {
  /** Digits for the tables, which promise two. */
  static final double MEASURING = 3;

  /** Digits for steering a run, where near ties between elements must come out right. */
  static final double STEERING = 8;

  /** An update that falls below this fraction of the integral has lost too many digits. */
  private static final double CANCELLED = 1e-3;

  /** One element's integrals, and the coefficients that they were made for. */
  private static final class Measurement {

    final double[] coefficients;
    final double[] products;
    final double square;

    Measurement(Solution solution, int e, ErrorIntegral integral) {
      Element element = solution.element(e);
      int offset = solution.offset(e);
      products = new double[element.form().size(element.degree())];
      coefficients = Arrays.copyOfRange(solution.coefficients(), offset, offset + products.length);
      square = integral.integrate(element.cell(), element.degree(), coefficients, 0, products);
    }

    double updated(Element element, double[] u, int offset, double[] change) {
      double product = 0;
      for (int k = 0; k < products.length; k++) {
        change[k] = u[offset + k] - coefficients[k];
        product += change[k] * products[k];
      }
      return square
          - 2 * product
          + element.form().energy(element.degree()).quadraticForm(change, 0);
    }
  }

  private final ErrorIntegral integral;
  private final ElementCache<Measurement> measurements = new ElementCache<>();
  private @Nullable Solution last;
  private @Nullable Indicators lastErrors;

  TrueError(Problem problem, Truth.Exact exact, double digits, Runnable checkpoint) {
    integral =
        new ErrorIntegral(
            problem.equation(), exact, problem.mesh().reference(), digits, checkpoint);
  }

  /** The energy norm of the exact solution, to about ten digits. */
  static double norm(Problem problem, Truth.Exact exact, Runnable checkpoint) {
    Mesh mesh = problem.mesh();
    ErrorIntegral integral =
        new ErrorIntegral(problem.equation(), exact, mesh.reference(), 10, checkpoint);
    double[] zero = new double[mesh.reference().size(1) * problem.equation().components()];
    double sum = 0;
    for (int e = 0; e < mesh.size(); e++) {
      sum += integral.integrate(mesh.cell(e), 1, zero, 0, zero.clone());
    }
    return Math.sqrt(sum);
  }

  @Override
  public Indicators estimate(Solution computed) {
    Solution solution = computed.primary();
    if (solution == last && lastErrors != null) {
      return lastErrors;
    }
    measurements.advanceTo(solution);
    double[] squares = new double[solution.mesh().size()];
    double[] change = solution.workspace();
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      Measurement known = measurements.get(e);
      if (known != null) {
        squares[e] =
            known.updated(solution.element(e), solution.coefficients(), solution.offset(e), change);
      }
      if (known == null || squares[e] < CANCELLED * known.square) {
        known = new Measurement(solution, e, integral);
        measurements.put(e, known);
        squares[e] = known.square;
      }
    }
    last = solution;
    lastErrors = Indicators.ofSquares(squares, solution.norm());
    return lastErrors;
  }
}
