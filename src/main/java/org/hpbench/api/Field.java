package org.hpbench.api;

/** A function of the position. A value that is not finite fails the run. */
@FunctionalInterface
public interface Field {
  /** The value at a point; in one dimension y is 0. */
  double at(double x, double y);

  /** A field that is known not to vary. With such coefficients alone, a run is much faster. */
  static Field constant(double value) {
    return new Constant(value);
  }

  /**
   * What {@link #constant} returns.
   *
   * @param value the value everywhere
   */
  record Constant(double value) implements Field {
    @Override
    public double at(double x, double y) {
      return value;
    }
  }
}
