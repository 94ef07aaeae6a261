package org.hpbench.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.jspecify.annotations.Nullable;

/**
 * A solution on one of its elements, or on a descendant of one. It keeps its children and condensed
 * loads, so local problems that overlap do best to share one instance.
 */
public final class Part {
  private final Element element;
  private final double[] coefficients;
  private final List<PieceLoad> residuals = new ArrayList<>();
  private final List<PieceLoad> products = new ArrayList<>();
  private @Nullable Part @Nullable [] children;

  Part(Element element, double[] coefficients) {
    this.element = element;
    this.coefficients = coefficients;
  }

  public Element element() {
    return element;
  }

  public Form form() {
    return element.form();
  }

  public int degree() {
    return element.degree();
  }

  /** A copy of the coefficients, cut off at a degree or filled up to it with zeros. */
  public double[] coefficients(int degree) {
    return Arrays.copyOf(coefficients, form().size(degree));
  }

  /** The same polynomial on a child. */
  public Part child(int child) {
    if (children == null) {
      children = new Part[form().reference().childCount()];
    }
    Part known = children[child];
    if (known == null) {
      known =
          new Part(
              element.child(child, element.order()),
              Restriction.down(form(), child, degree(), coefficients));
      children[child] = known;
    }
    return known;
  }

  /** The same for a quadrilateral's halves or quarters. */
  public Part child(Children cut, int child) {
    return cut == form().reference().children()
        ? child(child)
        : new Part(
            element.child(cut, child),
            Restriction.down(form(), cut, child, degree(), coefficients));
  }

  /** The load minus the bilinear form, for the shape functions up to at least the own degree. */
  public double[] residual(int degree) {
    double[] residual = new double[form().size(degree)];
    element.load(1, degree, residual);
    Operator.stiffness(form(), degree).multiplyAdd(-1, upTo(degree), residual);
    return residual;
  }

  /** The {@link #residual} as the load of a piece of the given order. */
  public PieceLoad condensedResidual(int order) {
    PieceLoad known = find(residuals, order);
    if (known == null) {
      known = new PieceLoad(form(), order, residual(Math.max(degree(), Order.degree(order))));
      residuals.add(known);
    }
    return known;
  }

  /** The energy products with the shape functions, as the load of a piece of the given order. */
  public PieceLoad condensedProducts(int order) {
    PieceLoad known = find(products, order);
    if (known == null) {
      int degree = Math.max(degree(), Order.degree(order));
      double[] load = new double[form().size(degree)];
      Operator.energy(form(), degree).multiplyAdd(1, upTo(degree), load);
      known = new PieceLoad(form(), order, load);
      products.add(known);
    }
    return known;
  }

  private double[] upTo(int degree) {
    return degree == degree() ? coefficients : coefficients(degree);
  }

  private static @Nullable PieceLoad find(List<PieceLoad> loads, int order) {
    for (int k = 0; k < loads.size(); k++) {
      if (loads.get(k).order == order) {
        return loads.get(k);
      }
    }
    return null;
  }
}
