package org.hpbench.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.basis.NewNodes;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Form;
import org.hpbench.fem.Part;
import org.hpbench.fem.Solution;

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
  private final List<Part> children = new ArrayList<>(4);
  private final BisectionRing ring;
  private final int degree;
  private final int components;
  private final boolean onDirichletSide;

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
      children.add(parent.child(0));
      children.add(parent.child(1));
    }
    List<Form> forms = new ArrayList<>(4);
    children.forEach(child -> forms.add(child.form()));
    ring = BisectionRing.of(forms, degree, onDirichletSide);
  }

  private double solve() {
    double[] x = new double[ring.size];
    double[][] change = new double[children.size()][];
    double[] load = new double[ring.unknowns[0].length];
    for (int child = 0; child < change.length; child++) {
      Part part = children.get(child);
      BisectionRing.Matrices own = ring.matrices[child];
      own.functions().multiply(part.residual(Math.max(degree, part.degree())), 0, load, 0);
      if (onDirichletSide) {
        change[child] = boundaryChange(part, child + 1);
        own.stiffness().multiplyAdd(-1, change[child], 0, load, 0);
      } else {
        change[child] = new double[load.length];
      }
      int[] unknown = ring.unknowns[child];
      for (int i = 0; i < unknown.length; i++) {
        if (unknown[i] >= 0) {
          x[unknown[i]] += load[i];
        }
      }
    }
    ring.solve(x);
    double square = 0;
    for (int child = 0; child < change.length; child++) {
      int[] unknown = ring.unknowns[child];
      for (int i = 0; i < unknown.length; i++) {
        if (unknown[i] >= 0) {
          change[child][i] = x[unknown[i]];
        }
      }
      square += ring.matrices[child].energy().quadraticForm(change[child], 0);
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
    int[] unknown = ring.unknowns[side - 1];
    double[] values = new double[unknown.length];
    child.form().perComponent(NewNodes.of(degree).values()).multiply(difference, 0, values, 0);
    Arrays.setAll(values, i -> unknown[i] < 0 ? values[i] : 0);
    return values;
  }
}
