package org.hpbench.mesh;

import java.util.Arrays;
import org.hpbench.basis.ReferenceCell;
import org.jspecify.annotations.Nullable;

/**
 * The place of an element: the image of a reference cell under x = vertex 0 + J ξ. An element that
 * a step leaves unsplit keeps its {@code Cell} object.
 *
 * <p>A child's J comes from its parent's, not from its own vertices, whose differences lose digits
 * as cells shrink. Cells of one shape therefore agree in J, up to scale, at any level.
 */
public final class Cell {
  /** What {@link #boundary} returns for a side inside the domain. */
  public static final int INTERIOR = -1;

  private static final int[] ALL_INTERIOR = {INTERIOR, INTERIOR, INTERIOR, INTERIOR};

  /** Below this size, squares of derivatives and areas leave the range of doubles. */
  public static final double SMALLEST = 1e-100;

  /** A cell must span enough doubles to tell its quadrature points apart. */
  private static final double FEWEST_ULPS = 4096;

  private final ReferenceCell reference;
  private final @Nullable Cell parent;
  private final double[] corners;
  private final int[] boundaries;
  private final int region;
  private final int level;
  private final double xXi;
  private final double yXi;
  private final double xEta;
  private final double yEta;

  /** A cell of an initial mesh, with x and y of each vertex, and the boundary part of each side. */
  Cell(ReferenceCell reference, double[] corners, int[] boundaries, int region) {
    this.reference = reference;
    this.parent = null;
    this.corners = corners;
    this.boundaries = boundaries;
    this.region = region;
    this.level = 1;
    int last = corners.length - 2;
    xXi = corners[2] - corners[0];
    yXi = corners[3] - corners[1];
    xEta = reference.dimension() == 1 ? 0 : corners[last] - corners[0];
    yEta = reference.dimension() == 1 ? 1 : corners[last + 1] - corners[1];
  }

  private Cell(Cell parent, int child) {
    this.reference = parent.reference;
    this.parent = parent;
    this.region = parent.region;
    this.level = parent.level + 1;
    int sides = reference.sides();
    corners = new double[2 * sides];
    int[] parts = ALL_INTERIOR;
    for (int k = 0; k < sides; k++) {
      int a = reference.childVertexParent(child, k, 0);
      int b = reference.childVertexParent(child, k, 1);
      corners[2 * k] = (parent.x(a) + parent.x(b)) / 2;
      corners[2 * k + 1] = (parent.y(a) + parent.y(b)) / 2;
      int side = reference.parentSide(child, k);
      if (side >= 0 && parent.boundaries[side] != INTERIOR) {
        parts = Arrays.copyOf(parts, sides);
        parts[k] = parent.boundaries[side];
      }
    }
    boundaries = parts;
    double xi = reference.childVertex(child, 1, 0) - reference.childVertex(child, 0, 0);
    double eta = reference.childVertex(child, 1, 1) - reference.childVertex(child, 0, 1);
    xXi = parent.xXi * xi + parent.xEta * eta;
    yXi = parent.yXi * xi + parent.yEta * eta;
    xi = reference.childVertex(child, sides - 1, 0) - reference.childVertex(child, 0, 0);
    eta = reference.childVertex(child, sides - 1, 1) - reference.childVertex(child, 0, 1);
    xEta = reference.dimension() == 1 ? 0 : parent.xXi * xi + parent.xEta * eta;
    yEta = reference.dimension() == 1 ? 1 : parent.yXi * xi + parent.yEta * eta;
  }

  public ReferenceCell reference() {
    return reference;
  }

  /** A new object for one of the cells that a split makes of this one. */
  public Cell child(int child) {
    return new Cell(this, child);
  }

  @Nullable Cell parent() {
    return parent;
  }

  /** 1 in the initial mesh, and one more with each split. */
  public int level() {
    return level;
  }

  /** The part of the domain, which selects coefficients. */
  public int region() {
    return region;
  }

  /** The part of the boundary that a side lies on, or {@link #INTERIOR}. */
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
    return corners[0] + (xXi * xi + xEta * eta);
  }

  public double y(double xi, double eta) {
    return corners[1] + (yXi * xi + yEta * eta);
  }

  /** The x of the point with parameter t on a side; exact where the side keeps x constant. */
  public double sideX(int side, double t) {
    double from = x(reference.sideVertex(side, 0));
    return from + t * (x(reference.sideVertex(side, 1)) - from);
  }

  public double sideY(int side, double t) {
    double from = y(reference.sideVertex(side, 0));
    return from + t * (y(reference.sideVertex(side, 1)) - from);
  }

  /** x and y of each vertex in turn. The array must not be changed. */
  public double[] corners() {
    return corners;
  }

  /** The derivative of reference coordinate 0 (ξ) or 1 (η) by coordinate 0 (x) or 1 (y). */
  public double inverseJacobian(int referenceAxis, int axis) {
    double entry = referenceAxis == 0 ? (axis == 0 ? yEta : -xEta) : (axis == 0 ? -yXi : xXi);
    return entry / determinant();
  }

  private double determinant() {
    return xXi * yEta - xEta * yXi;
  }

  /** The length or area. */
  public double measure() {
    return determinant() * reference.measure();
  }

  /** The length of a side; 1 where sides are points. */
  public double sideLength(int side) {
    if (reference.dimension() == 1) {
      return 1;
    }
    double xi = -reference.normal(side, 1);
    double eta = reference.normal(side, 0);
    double dx = xXi * xi + xEta * eta;
    double dy = yXi * xi + yEta * eta;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The longest side, or an interval's length. */
  public double diameter() {
    if (reference.dimension() == 1) {
      return xXi;
    }
    return Math.max(sideLength(0), Math.max(sideLength(1), sideLength(2)));
  }

  /** Whether doubles can still resolve this cell's children. */
  public boolean canSplit() {
    double size = Math.abs(xXi) + Math.abs(yXi);
    double position = Math.max(Math.abs(corners[0]), Math.abs(corners[1]));
    return size > SMALLEST && size > FEWEST_ULPS * Math.ulp(position);
  }
}
