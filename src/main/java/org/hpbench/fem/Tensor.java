package org.hpbench.fem;

import org.hpbench.mesh.Cell;
import org.hpbench.pde.Coefficients;

/**
 * Coefficients carried to the reference cell and multiplied by the element's measure, which is all
 * that an element matrix depends on. Tensors that agree to twelve digits are equal, so that
 * elements of one shape share their matrices in spite of rounding.
 */
public final class Tensor {
  private static final int IGNORED_BITS = 12;

  private final int size;
  private final double[] entries;

  public Tensor(int components) {
    size = 3 * components;
    entries = new double[size * size];
  }

  Tensor copy() {
    Tensor copy = new Tensor(size / 3);
    System.arraycopy(entries, 0, copy.entries, 0, entries.length);
    return copy;
  }

  public void set(Coefficients coefficients, Cell cell, double xi, double eta) {
    double measure = cell.measure(xi, eta);
    boolean flat = cell.reference().dimension() == 1;
    double xiX = cell.inverseJacobian(0, 0, xi, eta);
    double xiY = flat ? 0 : cell.inverseJacobian(0, 1, xi, eta);
    double etaX = flat ? 0 : cell.inverseJacobian(1, 0, xi, eta);
    double etaY = flat ? 0 : cell.inverseJacobian(1, 1, xi, eta);
    for (int row = 0; row < size; row++) {
      for (int j = 0; j < size; j += 3) {
        double x = measure * coefficients.get(row, j + 1);
        double y = measure * coefficients.get(row, j + 2);
        entries[row * size + j] = measure * coefficients.get(row, j);
        entries[row * size + j + 1] = sum(xiX * x, xiY * y);
        entries[row * size + j + 2] = sum(etaX * x, etaY * y);
      }
    }
    for (int i = 0; i < size; i += 3) {
      for (int column = 0; column < size; column++) {
        double x = get(i + 1, column);
        double y = get(i + 2, column);
        entries[(i + 1) * size + column] = sum(xiX * x, xiY * y);
        entries[(i + 2) * size + column] = sum(etaX * x, etaY * y);
      }
    }
  }

  /** The sum, or exactly 0 where only rounding errors are left of it. */
  private static double sum(double a, double b) {
    return Math.abs(a + b) <= 1e-14 * Math.abs(a) ? 0 : a + b;
  }

  int size() {
    return size;
  }

  double get(int row, int column) {
    return entries[row * size + column];
  }

  /** The entry of the bilinear form, or else of the energy norm. */
  public double get(int row, int column, boolean energy) {
    return energy
        ? Coefficients.inEnergy(row, column, get(row, column), entries[column * size + row])
        : get(row, column);
  }

  /** Whether the bilinear form is the energy product, and so symmetric and not negative. */
  boolean isEnergy() {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (get(row, column) != get(row, column, true)) {
          return false;
        }
      }
    }
    return true;
  }

  private long rounded(int index) {
    return (Double.doubleToRawLongBits(entries[index]) + (1L << (IGNORED_BITS - 1)))
        >> IGNORED_BITS;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Tensor tensor) || tensor.size != size) {
      return false;
    }
    for (int k = 0; k < entries.length; k++) {
      if (rounded(k) != tensor.rounded(k)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (int k = 0; k < entries.length; k++) {
      hash = (hash + rounded(k)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }
}
