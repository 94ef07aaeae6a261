package org.hpbench.fem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;

/**
 * Forecasts how many numbers the element matrices of a {@link Galerkin} method hold, to about a
 * factor of two. They grow like p⁴, and where elements share none they fill the memory long before
 * the factors do. The forecast is a count, and so the same on every machine.
 */
public final class Footprint {
  /** A form keeps about this many matrices for a degree, and as many for an order. */
  private static final int COPIES = 2;

  private record Key(Tensor tensor, int order) {}

  private final Equation equation;
  private final int extraDegrees;
  private final Set<Key> degrees = new HashSet<>();
  private final Set<Key> orders = new HashSet<>();

  /** Shared forms outlive their elements. */
  private double shared;

  /** For one method, whose estimator goes so many degrees beyond the elements' own. */
  public Footprint(Equation equation, int extraDegrees) {
    this.equation = equation;
    this.extraDegrees = extraDegrees;
  }

  /** The count on a mesh that is solved on after those of the earlier calls. */
  public double next(Mesh mesh) {
    ReferenceCell reference = mesh.reference();
    Coefficients coefficients = new Coefficients(equation.components());
    double own = 0;
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      int order = Order.plus(mesh.order(e), extraDegrees, Integer.MAX_VALUE);
      int degree = Order.degree(order);
      double whole = square(reference.size(degree));
      double condensed =
          square(
              reference.shapes().interior(order).length
                  + reference.shapes().exterior(degree).length);
      if (equation.hasVaryingCoefficients() || !cell.isAffine() || hasRobinSide(cell)) {
        own += whole + condensed;
        continue;
      }
      coefficients.clear();
      equation.coefficients(cell.region(), cell.x(0), cell.y(0), coefficients);
      Tensor tensor = new Tensor(equation.components());
      tensor.set(coefficients, cell, 0, 0);
      shared += degrees.add(new Key(tensor, degree)) ? whole : 0;
      shared += orders.add(new Key(tensor, order)) ? condensed : 0;
    }
    return COPIES * (shared + own) + atHangingNodes(mesh);
  }

  private boolean hasRobinSide(Cell cell) {
    for (int side = 0; side < cell.reference().sides(); side++) {
      int part = cell.boundary(side);
      if (part != Cell.INTERIOR && equation.boundary(part).transfer() != null) {
        return true;
      }
    }
    return false;
  }

  /** An element at a chain of hanging nodes has a matrix on all edges that the chain hangs from. */
  private double atHangingNodes(Mesh mesh) {
    if (!mesh.mayHang()) {
      return 0;
    }
    int vertices = mesh.vertexCount();
    HangingNodes hanging =
        new HangingNodes(mesh, node -> node < vertices ? 1 : mesh.edgeDegree(node - vertices) - 1);
    double sum = 0;
    for (int e = 0; e < mesh.size(); e++) {
      sum += hanging.touch(e) ? square(hanging.findColumns(e, new HashMap<>())) : 0;
    }
    return sum;
  }

  private double square(int functions) {
    double size = (double) functions * equation.components();
    return size * size;
  }
}
