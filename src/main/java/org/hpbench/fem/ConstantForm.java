package org.hpbench.fem;

import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.ShapeFunctions;
import org.hpbench.linalg.Matrix;

/** A form with constant coefficients: a sum of the reference cell's exact matrices. */
final class ConstantForm extends Form {
  private final Tensor tensor;
  private final boolean isEnergy;

  ConstantForm(ReferenceCell reference, Tensor tensor) {
    super(reference, tensor.size() / 3);
    this.tensor = tensor;
    this.isEnergy = tensor.isEnergy();
  }

  Tensor tensor() {
    return tensor;
  }

  @Override
  public boolean isEnergy() {
    return isEnergy;
  }

  @Override
  public boolean ignoresConstants() {
    return components() == 1 && tensor.get(0, 0) == 0;
  }

  @Override
  double vertexStiffness() {
    return tensor.get(1, 1) + tensor.get(2, 2);
  }

  @Override
  Matrix matrix(int degree, boolean energy) {
    ShapeFunctions shapes = reference().shapes();
    Matrix matrix = new Matrix(size(degree), size(degree));
    for (int row = 0; row < tensor.size(); row++) {
      for (int column = 0; column < tensor.size(); column++) {
        double factor = tensor.get(row, column, energy);
        if (factor != 0) {
          Matrix products = shapes.products(row % 3, column % 3, degree);
          addBlock(matrix, 0, row / 3, column / 3, factor, products);
        }
      }
    }
    return matrix;
  }

  @Override
  Matrix buildFlux(int degree) {
    ReferenceCell cell = reference();
    int perSide = cell.sideSize(degree + 2);
    Matrix flux = new Matrix(cell.sides() * perSide * components(), size(degree));
    for (int side = 0; side < cell.sides(); side++) {
      for (int i = 0; i < components(); i++) {
        for (int column = 0; column < tensor.size(); column++) {
          double factor = outward(tensor, cell, side, i, column);
          if (factor != 0) {
            Matrix products = cell.shapes().sideProducts(side, column % 3, degree);
            addBlock(flux, side * perSide, i, column / 3, factor, products);
          }
        }
      }
    }
    return flux;
  }

  /** What one derivative of u adds to component i of the flux, times the side's length. */
  static double outward(Tensor tensor, ReferenceCell cell, int side, int i, int column) {
    double sum =
        cell.normal(side, 0) * tensor.get(3 * i + 1, column)
            + cell.normal(side, 1) * tensor.get(3 * i + 2, column);
    return sum / cell.measure();
  }
}
