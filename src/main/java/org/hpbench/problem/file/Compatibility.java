package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;

/**
 * Whether pure Neumann data has a solution: the integrals of the source and of the flux must sum to
 * zero. Where they seem not to, cells are split until quadrature cannot be the cause, since data
 * may jump inside a cell, or be singular without saying so.
 */
final class Compatibility {
  /** An imbalance of this share of the data's absolute integrals is the rounding of its numbers. */
  private static final double TOLERANCE = 1e-7;

  /** At a singularity like s^-0.9, a split removes only about a tenth of the error. */
  private static final double SAFETY = 10;

  /** A coarse rule may miss narrow data altogether, and so may that of its children. */
  private static final int FEWEST_CELLS = 256;

  private static final int MOST_SPLITS = 1000;
  private static final int DEGREE = 4;

  /**
   * An imbalance of this many times the error is beyond doubt, and known well enough to be told.
   */
  private static final double EVIDENT = 300;

  /**
   * Digits of the rules. A graded rule makes the same relative error on a cell as on its children,
   * so only a cruder one on the cell can show it.
   */
  private static final double FINE = 10;

  private static final double CRUDE = 6;

  /** The integrals of the source and of the flux, and that of their absolute values. */
  record Integrals(double source, double flux, double size) {
    static final Integrals ZERO = new Integrals(0, 0, 0);

    Integrals plus(double factor, Integrals other) {
      return new Integrals(
          source + factor * other.source, flux + factor * other.flux, size + factor * other.size);
    }

    double imbalance() {
      return source + flux;
    }

    boolean balance(double error) {
      return Math.abs(imbalance()) <= TOLERANCE * size + SAFETY * error;
    }
  }

  /** A cell with the integrals over its children, and how far its own rule is from those. */
  private record Piece(Cell cell, Integrals integrals, double error) {}

  private final Equation equation;
  private final Integrator integrator;
  private final PriorityQueue<Piece> pieces =
      new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.error));
  private Integrals total = Integrals.ZERO;
  private double error;

  Compatibility(Equation equation, List<Cell> part) {
    this.equation = equation;
    integrator = new Integrator(part.get(0).reference(), equation.features(), () -> {});
    part.forEach(cell -> total = total.plus(1, integrate(cell, FINE)));
    if (total.balance(0)) {
      return;
    }
    List<Cell> cells = part;
    while (cells.size() < FEWEST_CELLS) {
      cells = cells.stream().flatMap(cell -> children(cell).stream()).toList();
    }
    total = Integrals.ZERO;
    cells.forEach(this::add);
    for (int splits = 0; splits < MOST_SPLITS && isInDoubt(); splits++) {
      Piece worst = pieces.remove();
      total = total.plus(-1, worst.integrals);
      error -= worst.error;
      children(worst.cell).forEach(this::add);
    }
  }

  boolean holds() {
    return total.balance(Math.max(0, error));
  }

  Integrals integrals() {
    return total;
  }

  private boolean isInDoubt() {
    return !total.balance(0)
        && Math.abs(total.imbalance()) < EVIDENT * error
        && pieces.element().cell.canSplit();
  }

  private void add(Cell cell) {
    Integrals fine = Integrals.ZERO;
    for (Cell child : children(cell)) {
      fine = fine.plus(1, integrate(child, FINE));
    }
    Piece piece =
        new Piece(cell, fine, Math.abs(fine.imbalance() - integrate(cell, CRUDE).imbalance()));
    pieces.add(piece);
    total = total.plus(1, fine);
    error += piece.error;
  }

  private static List<Cell> children(Cell cell) {
    List<Cell> children = new ArrayList<>();
    for (int child = 0; child < cell.reference().childCount(); child++) {
      children.add(cell.child(child));
    }
    return children;
  }

  private Integrals integrate(Cell cell, double digits) {
    double[] value = new double[1];
    double[] sums = new double[3];
    Field source = equation.source(cell.region());
    if (source != null) {
      integrator.overCell(
          cell,
          DEGREE,
          new Integrand(2, false, digits, digits),
          rule -> {
            for (int q = 0; q < rule.size(); q++) {
              double xi = rule.xi(q);
              double eta = rule.eta(q);
              source.at(cell.x(xi, eta), cell.y(xi, eta), value);
              double term = rule.weight(q) * cell.measure(xi, eta) * value[0];
              sums[0] += term;
              sums[2] += Math.abs(term);
            }
          });
    }
    for (int k = 0; k < cell.reference().sides(); k++) {
      int side = k;
      if (cell.boundary(side) != Cell.INTERIOR) {
        Field flux = equation.boundary(cell.boundary(side)).data();
        integrator.overSide(
            cell,
            side,
            DEGREE,
            new Integrand(1, false, digits, digits),
            (t, weight) -> {
              flux.at(cell.sideX(side, t), cell.sideY(side, t), value);
              double term = weight * cell.sideLength(side) * value[0];
              sums[1] += term;
              sums[2] += Math.abs(term);
            });
      }
    }
    return new Integrals(sums[0], sums[1], sums[2]);
  }
}
