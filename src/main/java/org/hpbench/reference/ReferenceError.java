package org.hpbench.reference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.hpbench.fem.ElementCache;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;

/**
 * The error against a {@link Reference}, for the steps of one run in turn. For one thread.
 *
 * <p>Only new elements are integrated. On any other the solution has changed by a polynomial d, and
 * the error e of the time when it was integrated becomes ‖e‖² - 2(e, d) + ‖d‖².
 */
public final class ReferenceError {
  /**
   * An update that falls below this fraction of the integral is integrated afresh. Its terms come
   * from different rules, which agree to about four digits where coefficients vary.
   */
  private static final double CANCELLED = 0.05;

  /** An element's coefficients when it was integrated, their error's products, and its square. */
  private static final class Integral {
    final double[] coefficients;
    final double[] products;
    final double square;

    Integral(double[] coefficients, double[] products, double square) {
      this.coefficients = coefficients;
      this.products = products;
      this.square = square;
    }
  }

  private final Snapshot snapshot;
  private final Map<Integer, Summary> summaries;
  private final Overlay overlay;
  private final Mesh initial;
  private final Runnable checkpoint;
  private final ElementCache<Integral> integrals = new ElementCache<>();

  ReferenceError(
      Snapshot snapshot,
      Map<Integer, Summary> summaries,
      Overlay overlay,
      Mesh initial,
      Runnable checkpoint) {
    this.snapshot = snapshot;
    this.summaries = summaries;
    this.overlay = overlay;
    this.initial = initial;
    this.checkpoint = checkpoint;
  }

  /**
   * The energy norm of the reference less the primary solution, summed over the elements. It is the
   * true error to 1% if it is at least the reference's reach times its norm.
   *
   * @return NaN if the mesh does not come from the problem's by cuts through the middle
   */
  public double absolute(Solution solution) {
    Solution primary = solution.primary();
    Mesh mesh = primary.mesh();
    integrals.advanceTo(primary);
    Forest forest = Forest.of(mesh, initial);
    if (forest == null) {
      return Double.NaN;
    }
    double[] squares = new double[mesh.size()];
    double[] change = primary.workspace();
    BitSet stale = new BitSet();
    for (int e = 0; e < squares.length; e++) {
      checkpoint.run();
      Integral known = integrals.get(e);
      squares[e] = known == null ? 0 : update(primary, e, known, change);
      stale.set(e, known == null || squares[e] < CANCELLED * known.square);
    }
    overlay.visit(
        forest, stale, snapshot, summaries, (view, e) -> squares[e] = integrate(primary, e, view));
    return Math.sqrt(Arrays.stream(squares).sum());
  }

  private double integrate(Solution solution, int e, View view) {
    Mesh mesh = solution.mesh();
    double[] u =
        Arrays.copyOfRange(solution.coefficients(), solution.offset(e), solution.offset(e + 1));
    Deviation error =
        overlay.deviation(mesh.cell(e), view, overlay.energy().modes(mesh.degree(e), u));
    double[] products = error.moments().againstShapes(mesh.reference());
    integrals.put(e, new Integral(u, products, error.square()));
    return error.square();
  }

  private static double update(Solution solution, int e, Integral known, double[] change) {
    double[] u = solution.coefficients();
    int offset = solution.offset(e);
    double product = 0;
    for (int k = 0; k < known.products.length; k++) {
      change[k] = u[offset + k] - known.coefficients[k];
      product += change[k] * known.products[k];
    }
    double energy =
        solution.element(e).form().energy(solution.mesh().degree(e)).quadraticForm(change, 0);
    return known.square - 2 * product + energy;
  }
}
