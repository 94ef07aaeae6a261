package org.hpbench.report.vtk;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;

/** Evenly spaced points of a reference cell, and the anticlockwise pieces between them. */
final class Lattice {
  private static final int VTK_LINE = 3;
  private static final int VTK_TRIANGLE = 5;
  private static final int VTK_QUAD = 9;

  private final int sides;
  private final int columns;
  private final int rows;

  /** For each point, the weights of the cell's corners. */
  private final List<double[]> weights = new ArrayList<>();

  private final List<int[]> pieces = new ArrayList<>();

  /** Cuts each direction into {@code density} times as many parts as the order has degrees. */
  Lattice(ReferenceCell reference, int order, int density) {
    sides = reference.sides();
    columns = density * Order.along(order, 0);
    rows = sides == 2 ? 0 : density * Order.along(order, 1);
    for (int j = 0; j <= rows; j++) {
      int width = sides == 3 ? columns - j : columns;
      for (int i = 0; i <= width; i++) {
        if (i < width) {
          addPieces(weights.size(), weights.size() + width + 1, i == width - 1, j == rows);
        }
        weights.add(weights(i, j));
      }
    }
  }

  private void addPieces(int at, int above, boolean endsRow, boolean inTopRow) {
    if (sides == 2) {
      pieces.add(new int[] {at, at + 1});
    } else if (sides == 3) {
      pieces.add(new int[] {at, at + 1, above});
      if (!endsRow) {
        pieces.add(new int[] {at + 1, above + 1, above});
      }
    } else if (!inTopRow) {
      pieces.add(new int[] {at, at + 1, above + 1, above});
    }
  }

  /** On a side the other corners' weights are exactly 0, so a point of a slit stays on it. */
  private double[] weights(int i, int j) {
    double xi = (double) i / columns;
    double eta = j == 0 ? 0 : (double) j / rows;
    return switch (sides) {
      case 2 -> new double[] {1 - xi, xi};
      case 3 -> new double[] {(double) (columns - i - j) / columns, xi, eta};
      default -> new double[] {(1 - xi) * (1 - eta), xi * (1 - eta), xi * eta, (1 - xi) * eta};
    };
  }

  int size() {
    return weights.size();
  }

  List<int[]> pieces() {
    return pieces;
  }

  int vtkType() {
    return sides == 2 ? VTK_LINE : sides == 3 ? VTK_TRIANGLE : VTK_QUAD;
  }

  /** Coordinate 0 (ξ) or 1 (η) of a point. */
  double local(ReferenceCell reference, int point, int axis) {
    double sum = 0;
    for (int v = 0; v < sides; v++) {
      sum += weights.get(point)[v] * reference.vertex(v, axis);
    }
    return sum;
  }

  /** Coordinate 0 (x) or 1 (y) of a point's image. */
  double place(Cell cell, int point, int axis) {
    double sum = 0;
    for (int v = 0; v < sides; v++) {
      sum += weights.get(point)[v] * cell.corners()[2 * v + axis];
    }
    return sum;
  }
}
