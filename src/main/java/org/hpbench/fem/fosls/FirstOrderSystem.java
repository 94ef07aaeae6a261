package org.hpbench.fem.fosls;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.UnsupportedException;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * The normal equations of (31) in De Sterck et al., for -Δp = f with Dirichlet data. The components
 * are p and its gradient U; the boundary fixes p and the tangential component of U.
 */
final class FirstOrderSystem implements Equation {
  /** ∇·U (which f is added to), U - ∇p and ∇×U, in the values and derivatives of p, U1 and U2. */
  static final double[][] RESIDUALS = {
    {0, 0, 0, 0, 1, 0, 0, 0, 1},
    {0, -1, 0, 1, 0, 0, 0, 0, 0},
    {0, 0, -1, 0, 0, 0, 1, 0, 0},
    {0, 0, 0, 0, 0, -1, 0, 1, 0}
  };

  private final Equation poisson;
  private final Map<Integer, Boundary> boundaries = new HashMap<>();

  /** Throws if the problem is not one that this system is equivalent to. */
  FirstOrderSystem(Equation poisson, Mesh mesh) {
    this.poisson = poisson;
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      if (mesh.reference().dimension() != 2 || !isLaplacian(cell)) {
        throw new UnsupportedException("method=fosls is for Poisson's equation in two dimensions");
      }
      for (Feature feature : poisson.features()) {
        if (feature.regularity() <= 2 && feature.touches(cell.corners())) {
          throw new UnsupportedException(
              "method=fosls needs a solution in H², and would converge to another function here");
        }
      }
      for (int side = 0; side < mesh.reference().sides(); side++) {
        if (cell.boundary(side) != Cell.INTERIOR) {
          addBoundary(cell, side);
        }
      }
    }
  }

  private boolean isLaplacian(Cell cell) {
    Coefficients given = new Coefficients(poisson.components());
    poisson.coefficients(cell.region(), cell.x(0), cell.y(0), given);
    boolean same = poisson.components() == 1 && !poisson.hasVaryingCoefficients();
    for (int k = 0; same && k < 9; k++) {
      same = given.get(k / 3, k % 3) == (k == 4 || k == 8 ? 1 : 0);
    }
    return same;
  }

  private void addBoundary(Cell cell, int side) {
    Boundary given = poisson.boundary(cell.boundary(side));
    Field gradient = given.gradient();
    int fixed = cell.normal(side, 0) == 0 ? 0b011 : cell.normal(side, 1) == 0 ? 0b101 : 0;
    Boundary known = boundaries.get(cell.boundary(side));
    if (gradient == null || fixed == 0 || (known != null && known.fixedComponents() != fixed)) {
      throw new UnsupportedException(
          "method=fosls needs Dirichlet data on the sides of a rectangle");
    }
    Field data =
        (x, y, values) -> {
          gradient.at(x, y, values);
          values[2] = values[1];
          values[1] = values[0];
          given.data().at(x, y, values);
        };
    boundaries.put(cell.boundary(side), new Boundary(fixed, data, null, null));
  }

  @Override
  public int components() {
    return 3;
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    for (double[] residual : RESIDUALS) {
      coefficients.addSquare(residual);
    }
  }

  @Override
  public @Nullable Field source(int region) {
    return poisson.source(region);
  }

  @Override
  public double[] sourceTests() {
    return Arrays.stream(RESIDUALS[0]).map(entry -> -entry).toArray();
  }

  @Override
  public Boundary boundary(int part) {
    return Objects.requireNonNull(boundaries.get(part));
  }

  @Override
  public List<Feature> features() {
    return poisson.features();
  }

  @Override
  public List<Feature> coefficientFeatures() {
    return List.of();
  }
}
