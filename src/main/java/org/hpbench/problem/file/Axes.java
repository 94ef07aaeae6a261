package org.hpbench.problem.file;

import org.hpbench.mesh.Cell;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;

/**
 * Refuses conditions on a side where the diffusion across it vanishes like the distance or faster,
 * as on an axis of symmetry. There a function of finite energy can take any value at no cost. So a
 * Dirichlet value or a transfer holds only on each mesh and not in the limit, and a flux has
 * infinite energy. An inflow, or a reaction as large as diffusion / distance², lets a value hold.
 */
public final class Axes {
  /** Shares of the way from the side to the cell's centre. */
  private static final double FAR = 1e-2;

  private static final double NEAR = 1e-5;

  /** A little more than what NEAR / FAR makes of a term that is linear in the distance. */
  private static final double LINEAR = 1.1 * NEAR / FAR;

  /** A term counts as absent if it is this small beside the one that it would have to match. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final double ALONG = 0.37;

  /** The terms across the side at some distance from it, and the condition's data there. */
  private record Terms(double distance, double diffusion, double inflow, double reaction) {}

  private Axes() {}

  /** For a problem without a given solution, whose data would be consistent by construction. */
  public static void require(Equation equation, Domain domain) {
    if (equation.hasVaryingCoefficients()) {
      domain.sides.forEach(side -> require(equation, side));
    }
  }

  private static void require(Equation equation, Domain.Side side) {
    Terms near = terms(equation, side, NEAR);
    if (near.diffusion > LINEAR * terms(equation, side, FAR).diffusion
        || near.inflow * near.distance > NEGLIGIBLE * near.diffusion
        || near.reaction * near.distance * near.distance > NEGLIGIBLE * near.diffusion) {
      return;
    }
    Boundary boundary = equation.boundary(side.cell().boundary(side.side()));
    Field transfer = boundary.transfer();
    String fault;
    if (boundary.isDirichlet()) {
      fault = "no Dirichlet value can hold on it";
    } else if (transfer != null && !vanishes(transfer, side)) {
      fault = "no Robin condition can hold on it";
    } else if (!vanishes(boundary.data(), side)) {
      fault = "a flux through it would have infinite energy";
    } else {
      return;
    }
    throw new BadInputException(
        "the diffusion vanishes on the side at %s, as on an axis of symmetry, so %s; give that side the Neumann value 0"
            .formatted(FormulaField.point(x(side, 0), y(side, 0)), fault));
  }

  private static boolean vanishes(Field field, Domain.Side side) {
    double[] on = new double[1];
    double[] beside = new double[1];
    field.at(x(side, 0), y(side, 0), on);
    field.at(x(side, FAR), y(side, FAR), beside);
    return Math.abs(on[0]) <= NEGLIGIBLE * Math.abs(beside[0]);
  }

  private static Terms terms(Equation equation, Domain.Side side, double share) {
    double nx = side.normal(0);
    double ny = side.cell().reference().dimension() == 1 ? 0 : side.normal(1);
    Coefficients c = new Coefficients(1);
    equation.coefficients(side.cell().region(), x(side, share), y(side, share), c);
    return new Terms(
        nx * (x(side, 0) - x(side, share)) + ny * (y(side, 0) - y(side, share)),
        nx * nx * c.get(1, 1) + 2 * nx * ny * c.get(1, 2) + ny * ny * c.get(2, 2),
        -nx * c.get(0, 1) - ny * c.get(0, 2),
        c.get(0, 0));
  }

  private static double x(Domain.Side side, double share) {
    Cell cell = side.cell();
    double on = cell.sideX(side.side(), ALONG);
    return on + share * (cell.x(1.0 / 3, 1.0 / 3) - on);
  }

  private static double y(Domain.Side side, double share) {
    Cell cell = side.cell();
    double on = cell.sideY(side.side(), ALONG);
    return on + share * (cell.y(1.0 / 3, 1.0 / 3) - on);
  }
}
