package org.hpbench.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.basis.GaussRule;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Field;

/**
 * The form of one element that has varying coefficients or a Robin side. It starts from the form
 * with the coefficients of the centre, and integrates only the terms that differ from those.
 */
final class VaryingForm extends Form {
  private final ConstantForm centre;
  private final Cell cell;
  private final Assembler assembler;
  private boolean isEnergy;

  /** The bilinear form, for the highest degree asked for so far. */
  private Matrix stiffness;

  VaryingForm(ConstantForm centre, Cell cell, int degree, Assembler assembler) {
    super(centre.reference(), centre.components());
    this.centre = centre;
    this.cell = cell;
    this.assembler = assembler;
    isEnergy = centre.isEnergy();
    stiffness = integrate(degree, false);
  }

  @Override
  public boolean isEnergy() {
    return isEnergy;
  }

  @Override
  Matrix matrix(int degree, boolean energy) {
    if (energy && !isEnergy) {
      return integrate(degree, true);
    }
    if (size(degree) > stiffness.rows()) {
      stiffness = integrate(degree, false);
    }
    int[] leading = IntStream.range(0, size(degree)).toArray();
    return leading.length == stiffness.rows() ? stiffness : stiffness.select(leading, leading);
  }

  private Matrix integrate(int degree, boolean energy) {
    Matrix matrix = centre.matrix(degree, energy);
    if (assembler.equation().hasVaryingCoefficients()) {
      assembler
          .integrator()
          .overCell(cell, degree, Integrand.COEFFICIENT, rule -> add(matrix, rule, degree, energy));
    }
    for (int side = 0; side < reference().sides(); side++) {
      Field transfer = assembler.transfer(cell, side);
      if (transfer != null) {
        addRobin(matrix, side, transfer, degree);
      }
    }
    return matrix;
  }

  private void add(Matrix matrix, Sampling rule, int degree, boolean energy) {
    int size = centre.tensor().size();
    double[][] weights = new double[size * size][];
    for (int q = 0; q < rule.size(); q++) {
      Tensor tensor = assembler.tensorAt(cell, rule.xi(q), rule.eta(q));
      isEnergy = isEnergy && tensor.isEnergy();
      for (int k = 0; k < weights.length; k++) {
        double base = centre.tensor().get(k / size, k % size, energy);
        double excess = excess(tensor.get(k / size, k % size, energy), base);
        if (excess != 0) {
          weights[k] = weights[k] == null ? new double[rule.size()] : weights[k];
          weights[k][q] = rule.weight(q) * excess;
        }
      }
    }
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] != null) {
        Matrix tests = weighted(rule.shapeTable(k / size % 3, degree), weights[k]);
        Matrix products = tests.timesTransposed(rule.shapeTable(k % 3, degree));
        addBlock(matrix, 0, k / size / 3, k % size / 3, 1, products);
      }
    }
  }

  /** The shared form may come from another element, and differ from this one's by rounding. */
  private static double excess(double value, double base) {
    return Math.abs(value - base) <= 2e-12 * Math.abs(base) ? 0 : value - base;
  }

  private static Matrix weighted(Matrix table, double[] weights) {
    Matrix result = new Matrix(table.rows(), table.columns());
    for (int f = 0; f < table.rows(); f++) {
      for (int q = 0; q < weights.length; q++) {
        result.set(f, q, table.get(f, q) * weights[q]);
      }
    }
    return result;
  }

  private void addRobin(Matrix matrix, int side, Field transfer, int degree) {
    int[] functions = new int[reference().sideSize(degree)];
    Arrays.setAll(functions, k -> reference().sideFunction(side, k) * components());
    double[] lobatto = new double[degree + 1];
    double[] value = new double[1];
    assembler
        .integrator()
        .overSide(
            cell,
            side,
            degree,
            Integrand.COEFFICIENT,
            (t, weight) -> {
              Lobatto.values(t, degree, lobatto);
              transfer.at(cell.sideX(side, t), cell.sideY(side, t), value);
              double factor = weight * cell.sideLength(side) * value[0];
              for (int k = 0; k < functions.length; k++) {
                for (int l = 0; l < functions.length; l++) {
                  for (int i = 0; i < components(); i++) {
                    matrix.add(
                        functions[k] + i, functions[l] + i, factor * lobatto[k] * lobatto[l]);
                  }
                }
              }
            });
  }

  @Override
  Matrix buildFlux(int degree) {
    Matrix flux = centre.buildFlux(degree);
    if (assembler.equation().hasVaryingCoefficients()) {
      for (int side = 0; side < reference().sides(); side++) {
        addFluxExcess(flux, side, degree);
      }
    }
    return flux;
  }

  private void addFluxExcess(Matrix flux, int side, int degree) {
    ReferenceCell shape = reference();
    GaussRule rule = GaussRule.legendre(shape.dimension() == 1 ? 1 : degree + 4);
    int size = centre.tensor().size();
    double[][] weights = new double[components() * size][];
    ScatteredPoints points = new ScatteredPoints(shape);
    Matrix tests = new Matrix(shape.sideSize(degree + 2), rule.size());
    double[] lobatto = new double[degree + 3];
    for (int q = 0; q < rule.size(); q++) {
      double t = shape.dimension() == 1 ? 0 : rule.point(q);
      points.add(shape.sidePoint(side, t, 0), shape.sidePoint(side, t, 1), rule.weight(q));
      Lobatto.values(t, degree + 2, lobatto);
      for (int k = 0; k < tests.rows(); k++) {
        tests.set(k, q, lobatto[k]);
      }
      Tensor tensor = assembler.tensorAt(cell, points.xi(q), points.eta(q));
      for (int k = 0; k < weights.length; k++) {
        double base = ConstantForm.outward(centre.tensor(), shape, side, k / size, k % size);
        double excess = excess(ConstantForm.outward(tensor, shape, side, k / size, k % size), base);
        if (excess != 0) {
          weights[k] = weights[k] == null ? new double[rule.size()] : weights[k];
          weights[k][q] = rule.weight(q) * excess;
        }
      }
    }
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] != null) {
        Matrix products =
            weighted(tests, weights[k]).timesTransposed(points.shapeTable(k % 3, degree));
        addBlock(flux, side * tests.rows(), k / size, k % size / 3, 1, products);
      }
    }
  }
}
