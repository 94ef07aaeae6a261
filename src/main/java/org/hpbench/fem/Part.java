package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.Children;

/** A solution on one of its elements, or on a descendant of one. */
public final class Part {
  private final Element element;
  private final double[] coefficients;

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
    return new Part(
        element.child(child, element.order()), form().restrict(child, degree(), coefficients));
  }

  public Part child(Children cut, int child) {
    double[] restricted = new double[coefficients.length];
    form().perComponent(cut.restriction(child, degree())).multiply(coefficients, 0, restricted, 0);
    return new Part(element.child(cut, child), restricted);
  }

  /** The load minus the bilinear form, for the shape functions up to at least the own degree. */
  public double[] residual(int degree) {
    double[] residual = new double[form().size(degree)];
    element.load(1, degree, residual);
    form().stiffness(degree).multiplyAdd(-1, coefficients(degree), 0, residual, 0);
    return residual;
  }
}
