package org.hpbench.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.basis.NewNodes;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Form;
import org.hpbench.fem.Part;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Cholesky;
import org.hpbench.linalg.Matrix;

/**
 * How much a split would change the solution: the energy norm of the solution of the local
 * Dirichlet problem (17) to (19) of Mitchell and McClain's survey.
 *
 * <p>On a triangle and its mate it is solved in the {@link NewNodes new Lagrange functions} of the
 * triangle's degree. On a Dirichlet side, those take the data's new projection minus its old. An
 * interval can have degrees at which equally spaced nodes are useless, and is solved in all
 * functions of its halves that vanish at its ends; a quadrilateral, which has no mate, likewise in
 * those of its quarters.
 */
public final class BisectionEstimate {
  private record Matrices(Matrix functions, Matrix stiffness, Matrix energy) {}

  private static final Form.Derived<Matrices> MATRICES =
      new Form.Derived<>(
          (form, degree) -> {
            Matrix functions = form.perComponent(NewNodes.of(degree).functions());
            Matrix energy = functions.times(form.energy(degree)).timesTransposed(functions);
            Matrix stiffness =
                form.isEnergy()
                    ? energy
                    : functions.times(form.stiffness(degree)).timesTransposed(functions);
            return new Matrices(functions, stiffness, energy);
          });

  /** The children in a ring around the midpoint: each one's side 2 is the next one's side 1. */
  private final List<Part> ring = new ArrayList<>();

  private final int degree;
  private final int components;
  private final boolean onDirichletSide;

  /** By child, the unknown of each of its new functions, or -1 on a Dirichlet side. */
  private final int[][] unknowns;

  private int count;

  public static double of(Solution solution, int e) {
    if (solution.mesh().reference().sides() != 3) {
      Enrichment halves = Enrichment.bySplitting(solution, e);
      return Math.sqrt(halves.patch.energy(halves.patch.solve(halves.residuals())));
    }
    return new BisectionEstimate(solution, e).solve();
  }

  private BisectionEstimate(Solution solution, int e) {
    degree = solution.mesh().degree(e);
    components = solution.components();
    onDirichletSide = (solution.element(e).dirichletSides() & 1) != 0;
    for (Part parent : Enrichment.pair(solution, e)) {
      ring.add(parent.child(0));
      ring.add(parent.child(1));
    }
    NewNodes nodes = NewNodes.of(degree);
    unknowns = new int[ring.size()][nodes.size() * components];
    // By spoke and distance from the outer corner, a node's first unknown plus one.
    int[][] onSpoke = new int[4][degree + 1];
    for (int child = 0; child < ring.size(); child++) {
      for (int n = 0; n < nodes.size(); n++) {
        NewNodes.Node node = nodes.node(n);
        int spoke =
            node.atMidpoint() == degree
                ? 0
                : node.atVertex1() == 0 ? child : node.atVertex2() == 0 ? (child + 1) % 4 : -1;
        boolean fixed = onDirichletSide && spoke >= 0 && spoke != 1;
        int first =
            spoke < 0 || onSpoke[spoke][node.atMidpoint()] == 0
                ? count
                : onSpoke[spoke][node.atMidpoint()] - 1;
        if (!fixed && first == count) {
          count += components;
          if (spoke >= 0) {
            onSpoke[spoke][node.atMidpoint()] = first + 1;
          }
        }
        for (int i = 0; i < components; i++) {
          unknowns[child][n * components + i] = fixed ? -1 : first + i;
        }
      }
    }
  }

  private double solve() {
    Matrix matrix = new Matrix(count, count);
    double[] x = new double[count];
    double[][] change = new double[ring.size()][];
    boolean definite = true;
    for (int child = 0; child < ring.size(); child++) {
      Part part = ring.get(child);
      Matrices own = part.form().get(MATRICES, degree);
      int[] unknown = unknowns[child];
      double[] load = new double[unknown.length];
      change[child] =
          onDirichletSide ? boundaryChange(part, child + 1) : new double[unknown.length];
      own.functions.multiply(part.residual(Math.max(degree, part.degree())), 0, load, 0);
      own.stiffness.multiplyAdd(-1, change[child], 0, load, 0);
      definite &= part.form().isEnergy();
      for (int i = 0; i < unknown.length; i++) {
        for (int j = 0; j < unknown.length && unknown[i] >= 0; j++) {
          if (unknown[j] >= 0) {
            matrix.add(unknown[i], unknown[j], own.stiffness.get(i, j));
          }
        }
        if (unknown[i] >= 0) {
          x[unknown[i]] += load[i];
        }
      }
    }
    Cholesky.solveEither(matrix, definite, x);
    double square = 0;
    for (int child = 0; child < ring.size(); child++) {
      int[] unknown = unknowns[child];
      double[] own = change[child];
      Arrays.setAll(own, i -> unknown[i] >= 0 ? x[unknown[i]] : own[i]);
      square += ring.get(child).form().get(MATRICES, degree).energy.quadraticForm(own, 0);
    }
    return Math.sqrt(Math.max(0, square));
  }

  /** The values at the new nodes of a Dirichlet side, and zero at all others. */
  private double[] boundaryChange(Part child, int side) {
    ReferenceCell cell = child.form().reference();
    double[] old = child.coefficients(degree);
    double[] difference = new double[old.length];
    for (int m = 0; m < cell.sideSize(degree) * components; m++) {
      int at = cell.sideFunction(side, m / components) * components + m % components;
      difference[at] = child.element().dirichletValues()[at] - old[at];
    }
    int[] unknown = unknowns[side - 1];
    double[] values = new double[unknown.length];
    child.form().perComponent(NewNodes.of(degree).values()).multiply(difference, 0, values, 0);
    Arrays.setAll(values, i -> unknown[i] < 0 ? values[i] : 0);
    return values;
  }
}
