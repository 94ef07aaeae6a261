package org.hpbench.reference;

import org.hpbench.basis.Children;
import org.hpbench.basis.ModeTransfer;
import org.hpbench.basis.Quad;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;

/** Carries {@link Modes} between a cell and its two halves along an axis. For one thread. */
final class Halving {
  /** The matrix that takes derivatives by a cell's ξ and η to those by another's. */
  private record ChainRule(double xiXi, double xiEta, double etaXi, double etaEta) {
    ChainRule transposed() {
      return new ChainRule(xiXi, etaXi, xiEta, etaEta);
    }

    ChainRule inverse() {
      double det = xiXi * etaEta - xiEta * etaXi;
      return new ChainRule(etaEta / det, -xiEta / det, -etaXi / det, xiXi / det);
    }

    void applyTo(Modes modes) {
      for (int row = 0; row < modes.rows.length; row += Modes.ROWS) {
        double[] byXi = modes.rows[row + 1];
        double[] byEta = modes.rows[row + 2];
        for (int m = 0; m < byEta.length; m++) {
          double xi = byXi[m];
          byXi[m] = xiXi * xi + xiEta * byEta[m];
          byEta[m] = etaXi * xi + etaEta * byEta[m];
        }
        for (int m = byEta.length; m < byXi.length; m++) {
          byXi[m] *= xiXi;
        }
      }
    }
  }

  private final ReferenceCell reference;
  private final ModeTransfer transfer;

  /** By axis and half. */
  private final ChainRule[][] toHalves = new ChainRule[2][2];

  /** The share of a polynomial that {@link #restrictAndTrim} may drop. */
  private final double negligible;

  Halving(ReferenceCell reference, double negligible) {
    this.reference = reference;
    this.negligible = negligible;
    transfer = new ModeTransfer(reference == Quad.CELL ? 1 : reference.dimension());
    for (int axis = 0; axis < 2; axis++) {
      for (int half = 0; half < 2; half++) {
        toHalves[axis][half] = chainRule(cut(axis), half);
      }
    }
  }

  private Children cut(int axis) {
    return reference == Quad.CELL ? Quad.halves(axis) : reference.children();
  }

  private ChainRule chainRule(Children cut, int half) {
    double xi = cut.vertex(half, 0, 0);
    double eta = cut.vertex(half, 0, 1);
    int last = reference.sides() - 1;
    boolean flat = reference.dimension() == 1;
    return new ChainRule(
        cut.vertex(half, 1, 0) - xi,
        cut.vertex(half, 1, 1) - eta,
        flat ? 0 : cut.vertex(half, last, 0) - xi,
        flat ? 1 : cut.vertex(half, last, 1) - eta);
  }

  Cell half(Cell cell, int axis, int half) {
    return cell.child(cut(axis), half);
  }

  /** A polynomial on each half. */
  Modes[] restrict(Modes whole, int axis) {
    Modes first = whole.zeros(reference, whole.degree);
    Modes second = whole.zeros(reference, whole.degree);
    for (int row = 0; row < whole.rows.length; row++) {
      if (whole.rows[row].length > 0) {
        down(whole.rows[row], whole.degree, axis, first.rows[row], second.rows[row]);
      }
    }
    toHalves[axis][0].applyTo(first);
    toHalves[axis][1].applyTo(second);
    return new Modes[] {first, second};
  }

  /** The same, less the highest degrees, which fade as a cell gets smaller and cost the most. */
  Modes[] restrictAndTrim(Modes whole, int axis) {
    Modes[] halves = restrict(whole, axis);
    for (int half = 0; half < halves.length; half++) {
      halves[half] = halves[half].trimmed(reference, negligible, 1);
    }
    return halves;
  }

  /** The L² projection of each row of the halves' polynomials. They have one degree. */
  Modes project(Modes first, Modes second, int axis) {
    Modes one = first.withDegree(reference, first.degree);
    Modes other = second.withDegree(reference, second.degree);
    toHalves[axis][0].inverse().applyTo(one);
    toHalves[axis][1].inverse().applyTo(other);
    return mean(one, other, axis);
  }

  /** The adjoint of {@link #restrict}, for integrals of one degree, which it overwrites. */
  Modes sumMoments(Modes first, Modes second, int axis) {
    toHalves[axis][0].transposed().applyTo(first);
    toHalves[axis][1].transposed().applyTo(second);
    Modes sum = mean(first, second, axis);
    sum.add(1, sum);
    return sum;
  }

  private Modes mean(Modes first, Modes second, int axis) {
    Modes whole = first.zeros(reference, first.degree);
    for (int row = 0; row < whole.rows.length; row++) {
      if (whole.rows[row].length > 0) {
        up(first.rows[row], second.rows[row], whole.degree, axis, whole.rows[row]);
      }
    }
    return whole;
  }

  /** A quadrilateral's modes are products, so each line of them is an interval's. */
  private void down(double[] whole, int degree, int axis, double[] first, double[] second) {
    if (reference != Quad.CELL) {
      transfer.down(whole, first, second);
      return;
    }
    double[][] lines = new double[3][degree + 1];
    for (int line = 0; line <= degree; line++) {
      gather(whole, axis, line, lines[0]);
      transfer.down(lines[0], lines[1], lines[2]);
      scatter(lines[1], axis, line, first);
      scatter(lines[2], axis, line, second);
    }
  }

  private void up(double[] first, double[] second, int degree, int axis, double[] whole) {
    if (reference != Quad.CELL) {
      transfer.up(first, second, whole);
      return;
    }
    double[][] lines = new double[3][degree + 1];
    for (int line = 0; line <= degree; line++) {
      gather(first, axis, line, lines[1]);
      gather(second, axis, line, lines[2]);
      transfer.up(lines[1], lines[2], lines[0]);
      scatter(lines[0], axis, line, whole);
    }
  }

  private static void gather(double[] modes, int axis, int line, double[] along) {
    for (int k = 0; k < along.length; k++) {
      along[k] = modes[axis == 0 ? Quad.mode(k, line) : Quad.mode(line, k)];
    }
  }

  private static void scatter(double[] along, int axis, int line, double[] modes) {
    for (int k = 0; k < along.length; k++) {
      modes[axis == 0 ? Quad.mode(k, line) : Quad.mode(line, k)] = along[k];
    }
  }
}
