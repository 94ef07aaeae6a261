package org.hpbench.basis;

/**
 * A degree for each direction of a quadrilateral, in one int. Equal degrees are that degree itself,
 * so a plain degree may stand wherever an order may.
 */
public final class Order {
  private static final int BASE = 128;

  /** All orders are below this. */
  public static final int BOUND = BASE * BASE;

  private Order() {}

  public static int of(int inXi, int inEta) {
    return inXi == inEta ? inXi : inXi + BASE * inEta;
  }

  /** The degree in direction 0 (ξ) or 1 (η). */
  public static int along(int order, int axis) {
    return order < BASE ? order : axis == 0 ? order % BASE : order / BASE;
  }

  /** The higher of the two degrees, which sets the length of an element's coefficients. */
  public static int degree(int order) {
    return order < BASE ? order : Math.max(order % BASE, order / BASE);
  }

  public static int max(int order, int other) {
    return of(
        Math.max(along(order, 0), along(other, 0)), Math.max(along(order, 1), along(other, 1)));
  }

  /** Both degrees changed by one amount, but to no more than the highest. */
  public static int plus(int order, int more, int highest) {
    return of(Math.min(along(order, 0) + more, highest), Math.min(along(order, 1) + more, highest));
  }

  /** Whether the first is higher in any direction. */
  public static boolean exceeds(int order, int other) {
    return order != other && max(order, other) != other;
  }
}
