package org.hpbench.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.linalg.Cholesky;
import org.hpbench.linalg.Matrix;

/**
 * A local problem on a few pieces. Their interior functions are always unknowns; vertices and sides
 * are fixed unless they are freed, alone or joined with those of other pieces.
 */
public final class Patch {
  private static final int FIXED = -1;

  private final List<Piece> pieces = new ArrayList<>();
  private int unknowns;

  private static final class Piece {
    final Form form;
    final int degree;
    final Condensation parts;
    final int[] unknown;
    final double[] sign;

    Piece(Form form, int order) {
      this.form = form;
      this.degree = Order.degree(order);
      parts = form.get(Condensation.OF, order);
      unknown = new int[parts.exterior.length];
      sign = parts.forwards.clone();
      Arrays.fill(unknown, FIXED);
    }
  }

  /** Adds a piece and returns its number. */
  public int add(Form form, int degree) {
    pieces.add(new Piece(form, degree));
    return pieces.size() - 1;
  }

  /** Frees one vertex, given as a piece and its corner for each of the pieces that meet there. */
  public void freeVertex(int... piecesAndCorners) {
    int components = pieces.get(0).form.components();
    for (int k = 0; k < piecesAndCorners.length; k += 2) {
      for (int i = 0; i < components; i++) {
        pieces.get(piecesAndCorners[k]).unknown[piecesAndCorners[k + 1] * components + i] =
            unknowns + i;
      }
    }
    unknowns += components;
  }

  /** Frees a side's own functions, up to its piece's degree. */
  public void freeSide(int piece, int side) {
    unknowns += number(pieces.get(piece), side, pieces.get(piece).degree, false);
  }

  /** Frees the functions of a side that two pieces share, up to a degree that both have. */
  public void joinSides(int piece, int side, int other, int otherSide, int degree) {
    number(pieces.get(piece), side, degree, false);
    unknowns += number(pieces.get(other), otherSide, degree, true);
  }

  private int number(Piece piece, int side, int degree, boolean backwards) {
    ReferenceCell cell = piece.form.reference();
    int start = (cell.sides() + side * (piece.degree - 1)) * piece.form.components();
    int length = cell.edges() == 0 ? 0 : (degree - 1) * piece.form.components();
    for (int k = 0; k < length; k++) {
      piece.unknown[start + k] = unknowns + k;
      piece.sign[start + k] = backwards ? piece.parts.backwards[start + k] : 1;
    }
    return length;
  }

  /** Solves for a load on each piece's shape functions, with zero for all fixed coefficients. */
  public double[][] solve(double[][] loads) {
    double[][] solution = new double[loads.length][];
    Arrays.setAll(solution, k -> new double[pieces.get(k).form.size(pieces.get(k).degree)]);

    Matrix matrix = new Matrix(unknowns, unknowns);
    double[] x = new double[unknowns];
    boolean definite = true;
    for (int k = 0; k < loads.length; k++) {
      assemble(pieces.get(k), loads[k], matrix, x);
      definite &= pieces.get(k).form.isEnergy();
    }
    Cholesky.solveEither(matrix, definite, x);
    for (int k = 0; k < loads.length; k++) {
      expand(pieces.get(k), loads[k], x, solution[k]);
    }
    return solution;
  }

  private static void assemble(Piece piece, double[] load, Matrix matrix, double[] rhs) {
    Condensation parts = piece.parts;
    double[] condensed = select(load, parts.exterior);
    parts.transfer.multiplyAdd(-1, select(load, parts.interior), 0, condensed, 0);

    for (int i = 0; i < condensed.length; i++) {
      if (piece.unknown[i] != FIXED) {
        rhs[piece.unknown[i]] += piece.sign[i] * condensed[i];
        for (int j = 0; j < condensed.length; j++) {
          if (piece.unknown[j] != FIXED) {
            double entry = piece.sign[i] * piece.sign[j] * parts.schur.get(i, j);
            matrix.add(piece.unknown[i], piece.unknown[j], entry);
          }
        }
      }
    }
  }

  private static void expand(Piece piece, double[] load, double[] x, double[] solution) {
    Condensation parts = piece.parts;
    for (int i = 0; i < parts.exterior.length; i++) {
      if (piece.unknown[i] != FIXED) {
        solution[parts.exterior[i]] = piece.sign[i] * x[piece.unknown[i]];
      }
    }
    double[] interior = new double[parts.interior.length];
    parts.interiorInverse.multiply(select(load, parts.interior), 0, interior, 0);
    parts.extension.multiplyAdd(-1, select(solution, parts.exterior), 0, interior, 0);
    for (int i = 0; i < interior.length; i++) {
      solution[parts.interior[i]] = interior[i];
    }
  }

  private static double[] select(double[] all, int[] indices) {
    double[] some = new double[indices.length];
    for (int k = 0; k < some.length; k++) {
      some[k] = all[indices[k]];
    }
    return some;
  }

  /** The squared energy norm of a function on the pieces. */
  public double energy(double[][] function) {
    double sum = 0;
    for (int k = 0; k < function.length; k++) {
      sum += pieces.get(k).form.energy(pieces.get(k).degree).quadraticForm(function[k], 0);
    }
    return Math.max(0, sum);
  }
}
