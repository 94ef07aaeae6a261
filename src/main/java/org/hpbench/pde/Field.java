package org.hpbench.pde;

/** A function of the position, with one value per component. In one dimension y is 0. */
@FunctionalInterface
public interface Field {
  void at(double x, double y, double[] values);

  /** Sets a row of values for each component, at the first points. */
  default void at(int count, double[] x, double[] y, double[][] rows) {
    double[] values = new double[rows.length];
    for (int q = 0; q < count; q++) {
      at(x[q], y[q], values);
      for (int i = 0; i < values.length; i++) {
        rows[i][q] = values[i];
      }
    }
  }

  static Field constant(double value) {
    return (x, y, values) -> values[0] = value;
  }
}
