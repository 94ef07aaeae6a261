package org.hpbench.mesh;

import java.util.Arrays;
import org.hpbench.basis.Children;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The place of an element: the image of a reference cell under x = vertex 0 + J ξ + twist · ξη,
 * where only a quadrilateral that is no parallelogram has a twist. An element that a step leaves
 * unsplit keeps its {@code Cell} object.
 */
public final class Cell {
  /** What {@link #boundary} returns for a side inside the domain. */
  public static final int INTERIOR = -1;

  private static final int[] ALL_INTERIOR = {INTERIOR, INTERIOR, INTERIOR, INTERIOR};

  /** Below this size, squares of derivatives and areas leave the range of doubles. */
  public static final double SMALLEST = 1e-100;

  /** A cell must span enough doubles to tell its quadrature points apart. */
  private static final double FEWEST_ULPS = 4096;

  private final Shape shape;
  private final @Nullable Cell parent;
  private final double[] corners;
  private final int[] boundaries;
  private final int region;

  /** A cell of an initial mesh, with x and y of each vertex, and the boundary part of each side. */
  Cell(Shape shape, double[] corners, int[] boundaries, int region) {
    this.shape = shape;
    this.parent = null;
    this.corners = corners;
    this.boundaries = boundaries;
    this.region = region;
  }

  private Cell(Cell parent, Children cut, int child) {
    this.shape = parent.shape.child(cut, child);
    this.parent = parent;
    this.region = parent.region;
    int sides = reference().sides();
    corners = new double[2 * sides];
    int[] parts = ALL_INTERIOR;
    for (int k = 0; k < sides; k++) {
      for (int v = 0; v < sides; v++) {
        corners[2 * k] += cut.weight(child, k, v) * parent.x(v);
        corners[2 * k + 1] += cut.weight(child, k, v) * parent.y(v);
      }
      int side = cut.parentSide(child, k);
      if (side >= 0 && parent.boundaries[side] != INTERIOR) {
        parts = Arrays.copyOf(parts, sides);
        parts[k] = parent.boundaries[side];
      }
    }
    boundaries = parts;
  }

  public ReferenceCell reference() {
    return shape.reference();
  }

  /** A new object for one of the cells that a split makes of this one. */
  public Cell child(int child) {
    return child(reference().children(), child);
  }

  public Cell child(Children cut, int child) {
    return new Cell(this, cut, child);
  }

  /** The split that made this cell. */
  public Children siblings() {
    return shape.siblings();
  }

  public boolean isAffine() {
    return shape.xTwist() == 0 && shape.yTwist() == 0;
  }

  /** The cell whose split made this one; null in an initial mesh. */
  public @Nullable Cell parent() {
    return parent;
  }

  /** 1 in the initial mesh, and one more with each split. */
  public int level() {
    return shape.level();
  }

  /** The part of the domain, which selects coefficients. */
  public int region() {
    return region;
  }

  /**
   * The part of the boundary that a side lies on, or {@link #INTERIOR}. A side with a line source
   * has both a part and a neighbour, whose side has the same part.
   */
  public int boundary(int side) {
    return boundaries[side];
  }

  public double x(int vertex) {
    return corners[2 * vertex];
  }

  public double y(int vertex) {
    return corners[2 * vertex + 1];
  }

  public double x(double xi, double eta) {
    return corners[0] + (shape.xXi() * xi + (shape.xEta() + shape.xTwist() * xi) * eta);
  }

  public double y(double xi, double eta) {
    return corners[1] + (shape.yXi() * xi + (shape.yEta() + shape.yTwist() * xi) * eta);
  }

  /** Sets the places of a rule's points. */
  public void map(Sampling rule, double[] x, double[] y) {
    for (int q = 0, count = rule.size(); q < count; q++) {
      x[q] = x(rule.xi(q), rule.eta(q));
      y[q] = y(rule.xi(q), rule.eta(q));
    }
  }

  /** The x of the point with parameter t on a side; exact where the side keeps x constant. */
  public double sideX(int side, double t) {
    double from = x(reference().sideVertex(side, 0));
    return from + t * (x(reference().sideVertex(side, 1)) - from);
  }

  public double sideY(int side, double t) {
    double from = y(reference().sideVertex(side, 0));
    return from + t * (y(reference().sideVertex(side, 1)) - from);
  }

  /** x and y of each vertex in turn. The array must not be changed. */
  public double[] corners() {
    return corners;
  }

  /** The derivative of reference coordinate 0 (ξ) or 1 (η) by 0 (x) or 1 (y), at the centre. */
  public double inverseJacobian(int referenceAxis, int axis) {
    return inverseJacobian(referenceAxis, axis, 0.5, 0.5);
  }

  public double inverseJacobian(int referenceAxis, int axis, double xi, double eta) {
    double entry = shape.stretch(1 - axis, xi, eta, referenceAxis, 1 - referenceAxis);
    return (referenceAxis == axis ? entry : -entry) / shape.determinant(xi, eta);
  }

  /** The length or area. */
  public double measure() {
    return measure(0.5, 0.5);
  }

  /** What a quadrature weight at a point is multiplied by. */
  public double measure(double xi, double eta) {
    return shape.determinant(xi, eta) * reference().measure();
  }

  /** The reference coordinates of a point in or near the cell, by Newton's method. */
  public double[] locate(double x, double y) {
    double[] at = new double[2];
    for (int iteration = isAffine() ? 1 : 12; iteration > 0; iteration--) {
      double dx = x - x(at[0], at[1]);
      double dy = y - y(at[0], at[1]);
      double[] from = at.clone();
      for (int r = 0; r < 2; r++) {
        at[r] +=
            inverseJacobian(r, 0, from[0], from[1]) * dx
                + inverseJacobian(r, 1, from[0], from[1]) * dy;
      }
    }
    return at;
  }

  /** A component of a side's outward normal, times the side's length. */
  public double normal(int side, int axis) {
    if (reference().dimension() == 1) {
      return reference().normal(side, axis);
    }
    double xi = reference().sidePoint(side, 0.5, 0);
    double eta = reference().sidePoint(side, 0.5, 1);
    double along =
        shape.stretch(1 - axis, xi, eta, -reference().normal(side, 1), reference().normal(side, 0));
    return axis == 0 ? along : -along;
  }

  /** The length of a side; 1 where sides are points. */
  public double sideLength(int side) {
    double x = normal(side, 0);
    double y = normal(side, 1);
    return Math.sqrt(x * x + y * y);
  }

  /** The longest side, or an interval's length. */
  public double diameter() {
    double longest = reference().dimension() == 1 ? shape.xXi() : 0;
    for (int side = 0; side < reference().edges(); side++) {
      longest = Math.max(longest, sideLength(side));
    }
    return longest;
  }

  /** Whether doubles can still resolve this cell's children. */
  public boolean canSplit() {
    return canSplit(reference().children());
  }

  public boolean canSplit(Children cut) {
    if (reference().sides() < 4) {
      double size = Math.abs(shape.xXi()) + Math.abs(shape.yXi());
      return resolves(size, Math.max(Math.abs(corners[0]), Math.abs(corners[1])));
    }
    // A quadrilateral may be thin in a direction in which its coordinates are small.
    return (cut.vertex(0, 2, 0) == 1
            || resolves(shape.xXi(), corners[0])
            || resolves(shape.yXi(), corners[1]))
        && (cut.vertex(0, 2, 1) == 1
            || resolves(shape.xEta(), corners[0])
            || resolves(shape.yEta(), corners[1]));
  }

  private static boolean resolves(double size, double position) {
    return Math.abs(size) > Math.max(SMALLEST, FEWEST_ULPS * Math.ulp(position));
  }
}
