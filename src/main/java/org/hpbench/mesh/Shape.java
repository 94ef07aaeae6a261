package org.hpbench.mesh;

import java.util.HashMap;
import java.util.Map;
import org.hpbench.basis.Children;
import org.hpbench.basis.ReferenceCell;

/**
 * What a {@link Cell} has apart from its place: the matrix J and the twist of its map.
 *
 * <p>A child's J comes from its parent's, not from its own vertices, whose differences lose digits
 * as cells shrink. Cells of one shape therefore agree in J at any level, and share this object.
 *
 * @param siblings the split that made the cell
 */
record Shape(
    Pool pool,
    ReferenceCell reference,
    Children siblings,
    int level,
    double xXi,
    double yXi,
    double xEta,
    double yEta,
    double xTwist,
    double yTwist) {
  /** The shapes that have come from one initial mesh. Like its refinement, it is for one thread. */
  static final class Pool {
    /** Unstructured meshes may repeat no shape at all. */
    private static final int MOST_KEPT = 20_000;

    private final Map<Shape, Shape> known = new HashMap<>();

    private Shape shared(Shape shape) {
      if (known.size() >= MOST_KEPT) {
        known.clear();
      }
      Shape earlier = known.putIfAbsent(shape, shape);
      return earlier == null ? shape : earlier;
    }
  }

  /** The shape of an initial cell with x and y of each vertex. */
  static Shape of(Pool pool, ReferenceCell reference, double[] corners) {
    int last = corners.length - 2;
    double xEta = reference.dimension() == 1 ? 0 : corners[last] - corners[0];
    double yEta = reference.dimension() == 1 ? 1 : corners[last + 1] - corners[1];
    double dx = last == 6 ? corners[4] - corners[2] - xEta : 0;
    double dy = last == 6 ? corners[5] - corners[3] - yEta : 0;
    boolean twisted = Math.hypot(dx, dy) > 1e-14 * Math.hypot(xEta, yEta);
    return new Shape(
        pool,
        reference,
        reference.children(),
        1,
        corners[2] - corners[0],
        corners[3] - corners[1],
        xEta,
        yEta,
        twisted ? dx : 0,
        twisted ? dy : 0);
  }

  Shape child(Children cut, int child) {
    int last = reference.sides() - 1;
    double xi = cut.vertex(child, 0, 0);
    double eta = cut.vertex(child, 0, 1);
    double firstXi = cut.vertex(child, 1, 0) - xi;
    double firstEta = cut.vertex(child, 1, 1) - eta;
    double lastXi = cut.vertex(child, last, 0) - xi;
    double lastEta = cut.vertex(child, last, 1) - eta;
    boolean flat = reference.dimension() == 1;
    return pool.shared(
        new Shape(
            pool,
            reference,
            cut,
            level + 1,
            stretch(0, xi, eta, firstXi, firstEta),
            stretch(1, xi, eta, firstXi, firstEta),
            flat ? 0 : stretch(0, xi, eta, lastXi, lastEta),
            flat ? 1 : stretch(1, xi, eta, lastXi, lastEta),
            xTwist * firstXi * lastEta,
            yTwist * firstXi * lastEta));
  }

  /** A coordinate of the image of a reference vector at a point. */
  double stretch(int axis, double xi, double eta, double dXi, double dEta) {
    return axis == 0
        ? (xXi + xTwist * eta) * dXi + (xEta + xTwist * xi) * dEta
        : (yXi + yTwist * eta) * dXi + (yEta + yTwist * xi) * dEta;
  }

  double determinant(double xi, double eta) {
    return (xXi + xTwist * eta) * (yEta + yTwist * xi)
        - (xEta + xTwist * xi) * (yXi + yTwist * eta);
  }
}
