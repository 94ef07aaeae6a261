package org.hpbench.basis;

/**
 * The cell, in coordinates ξ and η, on which polynomials are defined.
 *
 * <p>It has two bases, both sorted by degree, so that the coefficients of one degree are a prefix
 * of those of the next. <em>Shape functions</em> belong to a vertex, a side or the interior, and
 * join into continuous functions. <em>Modes</em> are orthonormal in the mean over the cell, and
 * serve to evaluate, differentiate and integrate. The shape functions begin with one per vertex;
 * each further degree adds one per edge and then those of the interior.
 */
public abstract class ReferenceCell {

  private final String name;
  private final double[][] vertices;
  private final int[][] sideVertices;

  private final ShapeFunctions shapes = new ShapeFunctions(this);
  private final SzaboBabuska szaboBabuska = new SzaboBabuska(this);
  private final Children children;

  ReferenceCell(
      String name, double[][] vertices, int[][] sideVertices, double[][][] childVertices) {
    this.name = name;
    this.vertices = vertices;
    this.sideVertices = sideVertices;
    this.children = new Children(this, childVertices);
  }

  /** The value of the parameter {@code element}. */
  public final String name() {
    return name;
  }

  public abstract int dimension();

  /** The length or area. */
  public abstract double measure();

  /** The highest degree of an element; local problems go a few degrees beyond. */
  public abstract int maxDegree();

  /** The number of shape functions, and of modes, up to a degree of at least 1. */
  public abstract int size(int degree);

  /** The index of the first shape function of this degree. */
  public final int first(int degree) {
    return degree == 1 ? 0 : size(degree - 1);
  }

  /** The number of vertices, which is also that of the sides. */
  public final int sides() {
    return vertices.length;
  }

  /** The number of sides that have shape functions of their own: none where sides are points. */
  public final int edges() {
    return dimension() == 1 ? 0 : sides();
  }

  /** Coordinate 0 (ξ) or 1 (η) of a vertex. Vertex 0 is the origin and vertex 1 is at ξ = 1. */
  public final double vertex(int vertex, int axis) {
    return vertices[vertex][axis];
  }

  /** The vertex at end 0 or 1 of a side; sides run anticlockwise. */
  public final int sideVertex(int side, int end) {
    return sideVertices[side][end];
  }

  /** The coordinate of the point with parameter t on a side. */
  public final double sidePoint(int side, double t, int axis) {
    return (1 - t) * vertex(sideVertex(side, 0), axis) + t * vertex(sideVertex(side, 1), axis);
  }

  /** A component of the outward normal, times the side's length. */
  public abstract double normal(int side, int axis);

  /** How many shape functions up to this degree do not vanish on a given side. */
  public final int sideSize(int degree) {
    return dimension() == 1 ? 1 : degree + 1;
  }

  /** The shape function whose trace on the side is {@link Lobatto} function k. */
  public final int sideFunction(int side, int k) {
    return k < 2 ? sideVertex(side, k) : first(k) + side;
  }

  /** The degree along a side of an element with this {@link Order}. */
  public int degreeAlong(int side, int order) {
    return order;
  }

  /** Whether an element with this {@link Order} has a shape function of at most its degree. */
  public boolean includes(int order, int function) {
    return true;
  }

  /** The number of children in the usual split. */
  public final int childCount() {
    return children.count();
  }

  /** The value of a vertex's shape function. */
  final double vertexFunction(int vertex, double xi, double eta) {
    return shape(1, vertex, new Jet(xi, 0, 0), new Jet(eta, 0, 0)).value();
  }

  /** The Gauss rule with this many points per direction. */
  public abstract Sampling gauss(int points);

  public final ShapeFunctions shapes() {
    return shapes;
  }

  public final SzaboBabuska szaboBabuska() {
    return szaboBabuska;
  }

  /** The usual split. */
  public final Children children() {
    return children;
  }

  /** Sets {@code rows[mode][point]} for the modes up to a degree and the first points. */
  abstract void modes(int degree, double[] xi, double[] eta, int points, double[][] rows);

  /** Shape function {@code first(degree) + index}. */
  abstract Jet shape(int degree, int index, Jet xi, Jet eta);

  /** The function that Szabó and Babuška have in the place of {@link #shape}. */
  Jet classicalShape(int degree, int index, Jet xi, Jet eta) {
    return shape(degree, index, xi, eta);
  }
}
