package org.hpbench.fem;

import org.hpbench.basis.ScatteredPoints;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;

/** Solves outside a run, and evaluates solutions. */
public class Unmetered extends Uncounted {
  public Unmetered() {
    super(() -> {});
  }

  public static Solution solve(Equation equation, Mesh mesh) {
    return new Galerkin(equation, mesh.reference(), new Unmetered()).solve(mesh, null);
  }

  /** The value (0) or a reference derivative (1, 2) of one component. */
  public static double evaluate(
      Solution solution, int e, int component, int derivative, double xi, double eta) {
    ScatteredPoints point = new ScatteredPoints(solution.mesh().reference());
    point.add(xi, eta, 1);
    Matrix table = point.shapeTable(derivative, solution.mesh().degree(e));
    double sum = 0;
    for (int f = 0; f < table.rows(); f++) {
      int index = solution.offset(e) + f * solution.components() + component;
      sum += table.get(f, 0) * solution.coefficients()[index];
    }
    return sum;
  }
}
