package org.hpbench.estimate;

import java.util.Arrays;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Element;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Mesh;

/**
 * First-order equilibration, after Ainsworth and Oden: the least corrections to the mean fluxes
 * that make each element's residual vanish for its vertex functions. Higher terms up to each side's
 * degree then make it vanish on all of the element's functions.
 *
 * <p>The elements around a vertex form a ring or a fan, in which each passes its imbalance on to
 * the next. That leaves one number free, which a natural boundary fixes and least squares otherwise
 * do.
 */
final class VertexBalance implements Balance {
  private static final Form.Derived<Matrix> VERTEX_ROWS =
      new Form.Derived<>(
          (form, degree) -> {
            Matrix rows = new Matrix(form.size(1), form.size(degree));
            System.arraycopy(form.stiffness(degree).data(), 0, rows.data(), 0, rows.data().length);
            return rows;
          });

  private final Solution solution;
  private final Mesh mesh;
  private final int sides;
  private final int components;

  /** For each corner, the side that starts there and the side that ends there. */
  private final int[][] sideAt;

  /** By element, corner and component. */
  private final double[] residuals;

  /** By element, side, end and component. */
  private final double[] corrections;

  private int[] chain = new int[16];
  private double[] flow = new double[17];

  VertexBalance(Solution solution) {
    this.solution = solution;
    mesh = solution.mesh();
    sides = mesh.reference().edges();
    components = solution.components();
    sideAt = new int[2][sides];
    residuals = new double[mesh.size() * sides * components];
    corrections = new double[2 * residuals.length];
    for (int side = 0; side < sides; side++) {
      sideAt[0][mesh.reference().sideVertex(side, 0)] = side;
      sideAt[1][mesh.reference().sideVertex(side, 1)] = side;
    }
    double[] work = solution.workspace();
    for (int e = 0; sides > 0 && e < mesh.size(); e++) {
      solution.effort().checkpoint();
      addResiduals(e, work);
    }
    boolean[] done = new boolean[mesh.size() * sides];
    for (int fans = 1; fans >= 0; fans--) {
      for (int at = 0; at < done.length; at++) {
        if (!done[at] && (fans == 0 || mesh.neighbour(at / sides, sideAt[1][at % sides]) < 0)) {
          balance(at, done);
        }
      }
    }
  }

  @Override
  public double[] residual(int e, int highest) {
    ReferenceCell cell = mesh.reference();
    double[] residual = solution.part(e).residual(highest);
    for (int side = 0; side < cell.edges(); side++) {
      if (mesh.neighbour(e, side) >= 0) {
        for (int k = 2; k <= highest; k++) {
          MeanFlux.add(solution, e, side, k, residual, cell.sideFunction(side, k) * components);
        }
        for (int i = 0; i < components; i++) {
          correct(e, side, i, residual);
        }
      }
    }
    Arrays.fill(residual, 0, cell.sides() * components, 0);
    return residual;
  }

  private void correct(int e, int side, int component, double[] residual) {
    ReferenceCell cell = mesh.reference();
    int degree = mesh.sideDegree(e, side);
    double[] moments = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      int at = cell.sideFunction(side, k) * components + component;
      moments[k] = k < 2 ? corrections[index(e, side, k) + component] : -residual[at];
      residual[at] = 0;
    }
    // The correction has no Legendre terms above the side's degree, which fixes two more moments.
    Lobatto.toLegendreMoments(moments, 0, 1, degree);
    for (int k = degree + 1; k <= degree + 2; k++) {
      residual[cell.sideFunction(side, k) * components + component] -=
          moments[k - 2] / Math.sqrt(4 * k - 2);
    }
  }

  private int index(int e, int side, int end) {
    return ((e * sides + side) * 2 + end) * components;
  }

  private void addResiduals(int e, double[] work) {
    ReferenceCell cell = mesh.reference();
    Element element = solution.element(e);
    double[] u = solution.coefficients();
    element.load(1, 1, work);
    element
        .form()
        .get(VERTEX_ROWS, element.degree())
        .multiplyAdd(-1, u, solution.offset(e), work, 0);
    for (int side = 0; side < sides; side++) {
      for (int end = 0; end < 2; end++) {
        int at = cell.sideVertex(side, end) * components;
        if (mesh.neighbour(e, side) >= 0) {
          MeanFlux.add(solution, e, side, end, work, at);
        } else if (isDirichlet(e, side)) {
          element.form().addFlux(element.degree(), u, solution.offset(e), side, end, 1, work, at);
        }
      }
    }
    System.arraycopy(work, 0, residuals, e * sides * components, sides * components);
  }

  private boolean isDirichlet(int e, int side) {
    return (solution.element(e).dirichletSides() >> side & 1) != 0;
  }

  /** Walks around a vertex from a corner, leaving each element by the side that starts there. */
  private void balance(int start, boolean[] done) {
    int count = 0;
    int at = start;
    do {
      if (count == chain.length) {
        chain = Arrays.copyOf(chain, 2 * count);
        flow = new double[2 * count + 1];
      }
      chain[count++] = at;
      done[at] = true;
      int side = sideAt[0][at % sides];
      int next = mesh.neighbour(at / sides, side);
      at =
          next < 0
              ? -1
              : next * sides + mesh.reference().sideVertex(mesh.neighbourSide(at / sides, side), 1);
    } while (at >= 0 && at != start);
    int last = chain[count - 1];
    boolean closedAtStart = at < 0 && !isDirichlet(start / sides, sideAt[1][start % sides]);
    boolean closedAtEnd = at < 0 && !isDirichlet(last / sides, sideAt[0][last % sides]);
    for (int i = 0; i < components; i++) {
      double mean = 0;
      for (int k = 0; k < count; k++) {
        flow[k + 1] = flow[k] - residuals[chain[k] * components + i];
        mean += (flow[k] + flow[k + 1]) / (2 * count);
      }
      double shift = closedAtStart ? 0 : closedAtEnd ? flow[count] : mean;
      for (int k = 0; k < count; k++) {
        int e = chain[k] / sides;
        corrections[index(e, sideAt[1][chain[k] % sides], 1) + i] = shift - flow[k];
        corrections[index(e, sideAt[0][chain[k] % sides], 0) + i] = flow[k + 1] - shift;
      }
    }
  }
}
