package org.hpbench.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.SideRule;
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
  private boolean ignoresConstants;

  /** The bilinear form and the energy product, for the highest degree asked for so far. */
  private Matrix stiffness;

  private Matrix energy;

  VaryingForm(ConstantForm centre, Cell cell, int degree, Assembler assembler) {
    super(centre.reference(), centre.components());
    this.centre = centre;
    this.cell = cell;
    this.assembler = assembler;
    isEnergy = centre.isEnergy();
    ignoresConstants = centre.ignoresConstants();
    integrate(degree);
  }

  @Override
  public boolean isEnergy() {
    return isEnergy;
  }

  @Override
  public boolean ignoresConstants() {
    return ignoresConstants;
  }

  @Override
  double vertexStiffness() {
    return centre.vertexStiffness();
  }

  @Override
  Matrix matrix(int degree, boolean ofEnergy) {
    if (size(degree) > stiffness.rows()) {
      integrate(degree);
    }
    int[] leading = IntStream.range(0, size(degree)).toArray();
    return (ofEnergy ? energy : stiffness).select(leading, leading);
  }

  /** The two matrices of the highest degree serve as they are, since elements are many. */
  @Override
  Matrix keptMatrix(int degree, boolean ofEnergy) {
    if (size(degree) > stiffness.rows()) {
      integrate(degree);
    }
    return size(degree) < stiffness.rows()
        ? matrix(degree, ofEnergy)
        : ofEnergy ? energy : stiffness;
  }

  private void integrate(int degree) {
    stiffness = centre.matrix(degree, false);
    energy = centre.matrix(degree, true);
    if (assembler.varies(cell)) {
      assembler
          .coefficientIntegrator()
          .overCell(cell, degree, Integrand.COEFFICIENT, rule -> add(rule, degree));
    }
    for (int side = 0; side < reference().sides(); side++) {
      Field transfer = assembler.transfer(cell, side);
      if (transfer != null) {
        addRobin(stiffness, side, transfer, degree);
        addRobin(energy, side, transfer, degree);
      }
    }
    energy = isEnergy ? stiffness : energy;
  }

  private void add(Sampling rule, int degree) {
    int size = centre.tensor().size();
    double[][] weights = new double[size * size][];
    double[][] energyWeights = new double[size * size][];
    for (int q = 0; q < rule.size(); q++) {
      Tensor tensor = assembler.tensorAt(cell, rule.xi(q), rule.eta(q));
      isEnergy = isEnergy && tensor.isEnergy();
      for (int row = 0, k = 0; row < size; row++) {
        for (int column = 0; column < size; column++, k++) {
          double excess = excess(tensor.get(row, column), centre.tensor().get(row, column));
          if (excess != 0) {
            if (weights[k] == null) {
              weights[k] = new double[rule.size()];
              energyWeights[k] = new double[rule.size()];
            }
            weights[k][q] = rule.weight(q) * excess;
            energyWeights[k][q] =
                rule.weight(q)
                    * (tensor.get(row, column, true) - centre.tensor().get(row, column, true));
          }
        }
      }
    }
    ignoresConstants &= weights[0] == null;
    Matrix[] tables = new Matrix[3];
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] != null) {
        Matrix tests = table(tables, rule, k / size % 3, degree);
        Matrix trials = table(tables, rule, k % 3, degree);
        Matrix products = weighted(tests, weights[k]).timesTransposed(trials);
        addBlock(stiffness, 0, k / size / 3, k % size / 3, 1, products);
        double factor = commonFactor(weights[k], energyWeights[k]);
        if (Double.isNaN(factor)) {
          products = weighted(tests, energyWeights[k]).timesTransposed(trials);
          factor = 1;
        }
        addBlock(energy, 0, k / size / 3, k % size / 3, factor, products);
      }
    }
  }

  private static Matrix table(Matrix[] tables, Sampling rule, int derivative, int degree) {
    if (tables[derivative] == null) {
      tables[derivative] = rule.shapeTable(derivative, degree);
    }
    return tables[derivative];
  }

  /** The energy has most terms with the factor 1, 0 or -1; NaN where a reaction changes sign. */
  private static double commonFactor(double[] weights, double[] energyWeights) {
    for (int factor = 1; factor >= -1; factor--) {
      int q = 0;
      while (q < weights.length
          && Math.abs(energyWeights[q] - factor * weights[q]) <= 1e-14 * Math.abs(weights[q])) {
        q++;
      }
      if (q == weights.length) {
        return factor;
      }
    }
    return Double.NaN;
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
              ignoresConstants &= factor == 0;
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

  /** Where only advection, reaction or a Robin term varies, this is the centre's own matrix. */
  @Override
  Matrix buildFlux(int degree) {
    Matrix flux = null;
    int size = centre.tensor().size();
    for (int side = 0; side < reference().sides() && assembler.varies(cell); side++) {
      SideRule rule = reference().shapes().sideRule(side, degree);
      double[][] weights = fluxExcess(side, rule);
      for (int k = 0; k < weights.length; k++) {
        if (weights[k] != null) {
          flux = flux == null ? centre.buildFlux(degree) : flux;
          Matrix products = weighted(rule.tests(), weights[k]).timesTransposed(rule.trials(k % 3));
          addBlock(flux, side * products.rows(), k / size, k % size / 3, 1, products);
        }
      }
    }
    return flux == null ? centre.flux(degree) : flux;
  }

  /** By component and derivative, what the flux has beyond the centre's; null where nothing. */
  private double[][] fluxExcess(int side, SideRule rule) {
    ReferenceCell shape = reference();
    int size = centre.tensor().size();
    double[][] weights = new double[components() * size][];
    for (int q = 0; q < rule.size(); q++) {
      Tensor tensor = assembler.tensorAt(cell, rule.xi(q), rule.eta(q));
      for (int k = 0; k < weights.length; k++) {
        double base = ConstantForm.outward(centre.tensor(), shape, side, k / size, k % size);
        double excess = excess(ConstantForm.outward(tensor, shape, side, k / size, k % size), base);
        if (excess != 0) {
          weights[k] = weights[k] == null ? new double[rule.size()] : weights[k];
          weights[k][q] = excess;
        }
      }
    }
    return weights;
  }
}
