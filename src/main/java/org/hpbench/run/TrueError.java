package org.hpbench.run;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Element;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.jspecify.annotations.Nullable;

/**
 * The error against an exact solution, element by element, for the steps of one run in turn.
 *
 * <p>Only new cells and raised degrees are integrated. Anywhere else the solution has changed by a
 * polynomial d, and the error e of the time when it was integrated becomes ‖e‖² - 2(e, d) + ‖d‖².
 */
final class TrueError implements Estimator {
  /** Digits for the tables, which promise two. */
  static final double MEASURING = 3;

  /** Digits for steering a run, where near ties between elements must come out right. */
  static final double STEERING = 8;

  /** An update that falls below this fraction of the integral has lost too many digits. */
  private static final double CANCELLED = 1e-3;

  private final ErrorIntegral integral;

  /** By element of the last step, its cell, and the form and degree that were integrated on it. */
  private Cell[] cells = new Cell[0];

  private Form[] forms = new Form[0];
  private int[] degrees = new int[0];

  /**
   * Likewise the coefficients of that time, their error's products, and last the error's square.
   */
  private double[][] integrals = new double[0][];

  /** The step whose errors are known. A solution is too large to keep through the next solve. */
  private WeakReference<Solution> last = new WeakReference<>(null);

  private @Nullable Indicators lastErrors;

  TrueError(Problem problem, Truth.Exact exact, double digits, Runnable checkpoint) {
    integral =
        new ErrorIntegral(
            problem.equation(), exact, problem.mesh().reference(), digits, checkpoint);
  }

  @Override
  public Indicators estimate(Solution computed) {
    Solution solution = computed.primary();
    if (solution == last.get() && lastErrors != null) {
      return lastErrors;
    }
    moveTo(solution.mesh());
    double[] squares = new double[cells.length];
    double[] change = solution.workspace();
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      double[] known = integrals[e];
      squares[e] = known == null ? 0 : update(solution, e, change);
      if (known == null || squares[e] < CANCELLED * known[known.length - 1]) {
        squares[e] = integrate(solution, e, change);
      }
    }
    last = new WeakReference<>(solution);
    lastErrors = Indicators.ofSquares(squares, solution.norm());
    return lastErrors;
  }

  /** Keeps the integrals that still serve. */
  private void moveTo(Mesh mesh) {
    Cell[] nextCells = new Cell[mesh.size()];
    Form[] nextForms = new Form[mesh.size()];
    int[] nextDegrees = new int[mesh.size()];
    double[][] nextIntegrals = new double[mesh.size()][];
    for (int e = 0; e < mesh.size(); e++) {
      nextCells[e] = mesh.cell(e);
      int origin = mesh.origin(e);
      if (origin >= 0
          && origin < cells.length
          && cells[origin] == mesh.cell(e)
          && degrees[origin] >= mesh.degree(e)) {
        nextForms[e] = forms[origin];
        nextDegrees[e] = degrees[origin];
        nextIntegrals[e] = integrals[origin];
      }
    }
    cells = nextCells;
    forms = nextForms;
    degrees = nextDegrees;
    integrals = nextIntegrals;
  }

  private double integrate(Solution solution, int e, double[] products) {
    Element element = solution.element(e);
    int size = element.form().size(element.degree());
    double[] all = new double[2 * size + 1];
    System.arraycopy(solution.coefficients(), solution.offset(e), all, 0, size);
    Arrays.fill(products, 0, size, 0);
    all[2 * size] = integral.integrate(element.cell(), element.degree(), all, products);
    System.arraycopy(products, 0, all, size, size);
    forms[e] = element.form();
    degrees[e] = element.degree();
    integrals[e] = all;
    return all[2 * size];
  }

  private double update(Solution solution, int e, double[] change) {
    double[] all = integrals[e];
    double[] u = solution.coefficients();
    int offset = solution.offset(e);
    int own = solution.offset(e + 1) - offset;
    int size = all.length / 2;
    double product = 0;
    for (int k = 0; k < size; k++) {
      change[k] = (k < own ? u[offset + k] : 0) - all[k];
      product += change[k] * all[size + k];
    }
    return all[2 * size] - 2 * product + forms[e].energy(degrees[e]).quadraticForm(change, 0);
  }
}
