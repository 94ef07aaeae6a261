package org.hpbench.api;

/**
 * A function of the position alone: it is asked in any order, and its values may be kept. A value
 * that is not finite fails the run.
 */
@FunctionalInterface
public interface Field {
  /** The value at a point; in one dimension y is 0. */
  double at(double x, double y);

  /** Whether the value is known to be the same everywhere, as that of {@link #constant} is. */
  default boolean isConstant() {
    return false;
  }

  /** A field that is known not to vary. With such coefficients alone, a run is much faster. */
  static Field constant(double value) {
    return new Field() {
      @Override
      public double at(double x, double y) {
        return value;
      }

      @Override
      public boolean isConstant() {
        return true;
      }
    };
  }
}
