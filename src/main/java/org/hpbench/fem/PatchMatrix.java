package org.hpbench.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.linalg.Cholesky;
import org.hpbench.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The factored matrix of a {@link Patch} on its free vertices and sides. Patches whose pieces have
 * the same constant forms, and are linked alike, share one.
 */
final class PatchMatrix {
  record Piece(Form form, int order) {}

  /**
   * Frees a piece's corner, or its side up to a degree.
   *
   * @param joined whether the unknowns are those of the link before; a side then runs backwards
   */
  record Link(int piece, int place, int degree, boolean joined) {
    /** In place of a degree. */
    static final int VERTEX = 0;
  }

  private record Shape(List<Piece> pieces, List<Link> links) {}

  /** For each form and degree of a first piece. */
  private static final int MOST_KEPT = 64;

  private static final Form.Derived<Map<Shape, PatchMatrix>> KEPT =
      new Form.Derived<>((form, degree) -> new HashMap<>());

  private static final int FIXED = -1;

  /** By piece and exterior coefficient. */
  private final int[][] unknown;

  private final double[][] sign;
  private final int size;
  private final @Nullable Cholesky factor;
  private final @Nullable Matrix inverse;

  /** The lists must not change afterwards. */
  static PatchMatrix of(List<Piece> pieces, List<Link> links) {
    for (Piece piece : pieces) {
      if (!(piece.form() instanceof ConstantForm)) {
        return new PatchMatrix(pieces, links);
      }
    }
    Map<Shape, PatchMatrix> kept =
        pieces.get(0).form().get(KEPT, Order.degree(pieces.get(0).order()));
    Shape shape = new Shape(pieces, links);
    PatchMatrix matrix = kept.get(shape);
    if (matrix == null) {
      if (kept.size() == MOST_KEPT) {
        kept.clear();
      }
      matrix = new PatchMatrix(pieces, links);
      kept.put(shape, matrix);
    }
    return matrix;
  }

  private PatchMatrix(List<Piece> pieces, List<Link> links) {
    List<Condensation> parts = new ArrayList<>();
    unknown = new int[pieces.size()][];
    sign = new double[pieces.size()][];
    boolean definite = true;
    for (int k = 0; k < unknown.length; k++) {
      parts.add(pieces.get(k).form().get(Condensation.OF, pieces.get(k).order()));
      sign[k] = parts.get(k).forwards.clone();
      unknown[k] = new int[sign[k].length];
      Arrays.fill(unknown[k], FIXED);
      definite &= pieces.get(k).form().isEnergy();
    }
    int first = 0;
    int count = 0;
    for (Link link : links) {
      first = link.joined() ? first : count;
      count = first + number(link, pieces.get(link.piece()), parts.get(link.piece()), first);
    }
    size = count;
    Matrix matrix = new Matrix(size, size);
    for (int k = 0; k < unknown.length; k++) {
      assemble(parts.get(k).schur, unknown[k], sign[k], matrix);
    }
    factor = definite ? new Cholesky(matrix) : null;
    inverse = definite ? null : matrix.inverse();
  }

  /** Returns how many unknowns the link has. */
  private int number(Link link, Piece piece, Condensation parts, int first) {
    ReferenceCell cell = piece.form().reference();
    int start = link.place();
    int length = 1;
    if (link.degree() != Link.VERTEX) {
      start = cell.sides() + link.place() * (Order.degree(piece.order()) - 1);
      length = cell.edges() == 0 ? 0 : link.degree() - 1;
    }
    int components = piece.form().components();
    for (int k = 0; k < length * components; k++) {
      int at = start * components + k;
      unknown[link.piece()][at] = first + k;
      sign[link.piece()][at] = link.joined() ? parts.backwards[at] : 1;
    }
    return length * components;
  }

  private static void assemble(Matrix schur, int[] unknown, double[] sign, Matrix matrix) {
    for (int i = 0; i < unknown.length; i++) {
      for (int j = 0; j < unknown.length && unknown[i] != FIXED; j++) {
        if (unknown[j] != FIXED) {
          matrix.add(unknown[i], unknown[j], sign[i] * sign[j] * schur.get(i, j));
        }
      }
    }
  }

  boolean isEnergy() {
    return factor != null;
  }

  private double[] gather(PieceLoad[] loads) {
    double[] sum = new double[size];
    for (int k = 0; k < loads.length; k++) {
      for (int i = 0; i < unknown[k].length; i++) {
        if (unknown[k][i] != FIXED) {
          sum[unknown[k][i]] += sign[k][i] * loads[k].exterior[i];
        }
      }
    }
    return sum;
  }

  /** The solution's coefficients in a basis that is orthonormal in the energy product. */
  double[] orthonormal(PieceLoad[] loads) {
    double[] x = gather(loads);
    Objects.requireNonNull(factor, "the form is no energy product").forward(x, size);
    return x;
  }

  double[] solve(PieceLoad[] loads) {
    if (factor != null) {
      double[] x = orthonormal(loads);
      factor.backward(x, size);
      return x;
    }
    double[] x = new double[size];
    Objects.requireNonNull(inverse).multiply(gather(loads), 0, x, 0);
    return x;
  }

  /** One piece's exterior coefficients, for given unknowns. */
  double[] exterior(int piece, double[] x) {
    double[] exterior = new double[unknown[piece].length];
    for (int i = 0; i < exterior.length; i++) {
      exterior[i] = unknown[piece][i] == FIXED ? 0 : sign[piece][i] * x[unknown[piece][i]];
    }
    return exterior;
  }
}
