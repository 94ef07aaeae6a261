package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.hpbench.fem.ConnectedParts;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;

/**
 * Finds the connected parts of the domain on which a constant can be added to the solution, and
 * refuses the problem unless it has a solution there that the methods can find.
 */
public final class Anchoring {
  private static final String REMEDY = "give it a Dirichlet or Robin side, or a reaction";

  /** Where on a side its transfer is looked at. */
  private static final double[] ALONG = {0.03, 0.37, 0.63, 0.97};

  private Anchoring() {}

  /**
   * Throws a {@link BadInputException} for a floating part with advection or unbalanced data.
   *
   * @param isManufactured whether the data is derived from a solution, and so is compatible
   */
  public static void require(Equation equation, Domain domain, boolean isManufactured) {
    Mesh mesh = domain.mesh;
    BitSet anchored = new BitSet();
    for (Domain.Side side : domain.sides) {
      if (anchors(equation, side)) {
        anchored.set(side.element());
      }
    }
    BitSet advected = new BitSet();
    Coefficients coefficients = new Coefficients(1);
    for (Domain.Probe probe : domain.probes) {
      equation.coefficients(probe.region(), probe.x(), probe.y(), coefficients);
      if (coefficients.get(0, 0) != 0) {
        anchored.set(probe.element());
      }
      if (coefficients.get(0, 1) != 0 || coefficients.get(0, 2) != 0) {
        advected.set(probe.element());
      }
    }
    int[] numbers = ConnectedParts.unanchored(mesh, false, anchored::get);
    List<List<Cell>> parts = new ArrayList<>();
    for (int e = 0; e < numbers.length; e++) {
      if (numbers[e] == parts.size()) {
        parts.add(new ArrayList<>());
      }
      if (numbers[e] != ConnectedParts.ANCHORED) {
        parts.get(numbers[e]).add(mesh.cell(e));
      }
    }
    for (int e : advected.stream().toArray()) {
      if (numbers[e] != ConnectedParts.ANCHORED) {
        throw new BadInputException(
            "the system is singular: %s has only Neumann data, which is not solved with advection, since whether a solution exists then depends on the adjoint problem's null function; %s"
                .formatted(name(parts.get(numbers[e]), mesh), REMEDY));
      }
    }
    if (!isManufactured) {
      parts.forEach(part -> requireBalance(new Compatibility(equation, part), name(part, mesh)));
    }
  }

  private static boolean anchors(Equation equation, Domain.Side side) {
    Boundary boundary = equation.boundary(side.cell().boundary(side.side()));
    Field transfer = boundary.transfer();
    double[] value = new double[1];
    for (int k = 0; transfer != null && k < ALONG.length && value[0] == 0; k++) {
      transfer.at(
          side.cell().sideX(side.side(), ALONG[k]),
          side.cell().sideY(side.side(), ALONG[k]),
          value);
    }
    return boundary.isDirichlet() || value[0] > 0;
  }

  private static String name(List<Cell> part, Mesh mesh) {
    Cell cell = part.get(0);
    return part.size() == mesh.size()
        ? "the domain"
        : "the part of the domain at " + FormulaField.point(cell.x(0), cell.y(0));
  }

  private static void requireBalance(Compatibility data, String part) {
    if (!data.holds()) {
      Compatibility.Integrals integrals = data.integrals();
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the system is singular and has no solution: %s has only Neumann data, so the integrals of the source, %s, and of the flux, %s, must sum to 0, but their imbalance is %s; balance them, or %s",
              part,
              (float) integrals.source(),
              (float) integrals.flux(),
              (float) integrals.imbalance(),
              REMEDY));
    }
  }
}
