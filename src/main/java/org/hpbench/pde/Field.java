package org.hpbench.pde;

/** A function of the position, with one value per component. In one dimension y is 0. */
@FunctionalInterface
public interface Field {
  void at(double x, double y, double[] values);

  static Field constant(double value) {
    return (x, y, values) -> values[0] = value;
  }
}
