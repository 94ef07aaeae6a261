package org.hpbench.basis;

import java.util.Arrays;

/** A reusable batch of points without structure, as composite rules make them. For one thread. */
public final class ScatteredPoints extends Sampling {
  /** Small enough for the table of modes to stay in the cache. */
  private static final int BATCH = 128;

  private int size;
  private double[][] rows = new double[0][];
  private int tabulatedDegree = -1;

  public ScatteredPoints(ReferenceCell cell) {
    super(cell, BATCH);
  }

  @Override
  public int size() {
    return size;
  }

  public boolean isFull() {
    return size == BATCH;
  }

  public void clear() {
    size = 0;
  }

  public void add(double pointXi, double pointEta, double pointWeight) {
    xi[size] = pointXi;
    eta[size] = pointEta;
    weight[size++] = pointWeight;
    tabulatedDegree = -1;
  }

  @Override
  double[][] modeRows(int degree) {
    if (degree > tabulatedDegree) {
      int known = rows.length;
      if (known < cell.size(degree)) {
        rows = Arrays.copyOf(rows, cell.size(degree));
        for (int m = known; m < rows.length; m++) {
          rows[m] = new double[BATCH];
        }
      }
      cell.modes(degree, xi, eta, size, rows);
      tabulatedDegree = degree;
    }
    return rows;
  }

  @Override
  public void evaluate(double[] modes, int degree, double[] values, double[] work) {
    combineRows(modeRows(degree), modes, cell.size(degree), size, values);
  }

  @Override
  public void accumulate(double[] values, int degree, double[] modes, double[] work) {
    addDots(modeRows(degree), cell.size(degree), values, size, modes);
  }
}
