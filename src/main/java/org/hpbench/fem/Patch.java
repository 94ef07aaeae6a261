package org.hpbench.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.basis.Order;
import org.hpbench.fem.PatchMatrix.Link;
import org.hpbench.fem.PatchMatrix.Piece;
import org.jspecify.annotations.Nullable;

/**
 * A local problem on a few pieces. Their interior functions are always unknowns; vertices and sides
 * are fixed unless they are freed, alone or joined with those of other pieces. It must be complete
 * before its first solve.
 */
public final class Patch {
  private final List<Piece> pieces = new ArrayList<>(4);
  private final List<Link> links = new ArrayList<>(12);
  private @Nullable PatchMatrix matrix;

  /** Adds a piece and returns its number. */
  public int add(Form form, int order) {
    pieces.add(new Piece(form, order));
    return pieces.size() - 1;
  }

  /** Frees one vertex, given as a piece and its corner for each of the pieces that meet there. */
  public void freeVertex(int... piecesAndCorners) {
    for (int k = 0; k < piecesAndCorners.length; k += 2) {
      links.add(new Link(piecesAndCorners[k], piecesAndCorners[k + 1], Link.VERTEX, k > 0));
    }
  }

  /** Frees a side's own functions, up to its piece's degree. */
  public void freeSide(int piece, int side) {
    links.add(new Link(piece, side, degree(piece), false));
  }

  /** Frees the functions of a side that two pieces share, up to a degree that both have. */
  public void joinSides(int piece, int side, int other, int otherSide, int degree) {
    links.add(new Link(piece, side, degree, false));
    links.add(new Link(other, otherSide, degree, true));
  }

  private int degree(int piece) {
    return Order.degree(pieces.get(piece).order());
  }

  private PatchMatrix matrix() {
    if (matrix == null) {
      matrix = PatchMatrix.of(pieces, links);
    }
    return matrix;
  }

  /** Solves for a load on each piece's shape functions, with zero for all fixed coefficients. */
  public double[][] solve(double[][] loads) {
    PieceLoad[] condensed = new PieceLoad[loads.length];
    Arrays.setAll(
        condensed, k -> new PieceLoad(pieces.get(k).form(), pieces.get(k).order(), loads[k]));
    return solve(condensed);
  }

  /** The same for loads that were condensed for the forms and orders of the pieces. */
  public double[][] solve(PieceLoad[] loads) {
    double[] unknowns = matrix().solve(loads);
    double[][] solution = new double[loads.length][];
    Arrays.setAll(solution, k -> loads[k].expand(matrix().exterior(k, unknowns)));
    return solution;
  }

  /** The squared energy norm of a function on the pieces. */
  public double energy(double[][] function) {
    double sum = 0;
    for (int k = 0; k < function.length; k++) {
      sum += Operator.energy(pieces.get(k).form(), degree(k)).square(function[k]);
    }
    return Math.max(0, sum);
  }

  /** The squared energy norm of the solution for a load. */
  public double energyOfSolution(PieceLoad[] loads) {
    return matrix().isEnergy() ? Math.max(0, product(loads, loads)) : energy(solve(loads));
  }

  /**
   * The energy product of the solutions for two loads, without forming them. The forms must all be
   * energy products.
   */
  public double product(PieceLoad[] loads, PieceLoad[] others) {
    double[] left = matrix().orthonormal(loads);
    double[] right = others == loads ? left : matrix().orthonormal(others);
    double sum = PieceLoad.dot(left, right);
    for (int k = 0; k < loads.length; k++) {
      sum += loads[k].interiorProduct(others[k]);
    }
    return sum;
  }
}
