package org.hpbench.problem.file;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;

/**
 * Refuses a problem in which a constant can be added to the solution on some connected part of the
 * domain. Rounding may hide that from the factorisation.
 */
public final class Anchoring {
  private Anchoring() {}

  public static void require(Equation equation, Domain domain) {
    Mesh mesh = domain.mesh;
    Deque<Integer> anchored = new ArrayDeque<>();
    double[] value = new double[1];
    for (Domain.Side side : domain.sides) {
      Boundary boundary = equation.boundary(side.cell().boundary(side.side()));
      Field transfer = boundary.transfer();
      value[0] = 0;
      if (transfer != null) {
        transfer.at(
            side.cell().sideX(side.side(), 0.37), side.cell().sideY(side.side(), 0.37), value);
      }
      if (boundary.isDirichlet() || value[0] > 0) {
        anchored.add(side.element());
      }
    }
    Coefficients coefficients = new Coefficients(1);
    for (Domain.Probe probe : domain.probes) {
      equation.coefficients(probe.region(), probe.x(), probe.y(), coefficients);
      if (coefficients.get(0, 0) != 0) {
        anchored.add(probe.element());
      }
    }
    BitSet reached = new BitSet();
    while (!anchored.isEmpty()) {
      int e = anchored.pop();
      if (e >= 0 && !reached.get(e)) {
        reached.set(e);
        for (int side = 0; side < mesh.reference().sides(); side++) {
          anchored.push(mesh.neighbour(e, side));
        }
      }
    }
    if (reached.nextClearBit(0) < mesh.size()) {
      Cell loose = mesh.cell(reached.nextClearBit(0));
      throw FormulaField.fault(
          "the system is singular: no Dirichlet or Robin side and no reaction fixes the constant in"
              + " the solution, on the part of the domain",
          loose.x(0),
          loose.y(0));
    }
  }
}
