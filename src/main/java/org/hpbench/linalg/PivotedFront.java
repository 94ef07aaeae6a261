package org.hpbench.linalg;

/**
 * A dense front of an equilibrated matrix, and its partial LU factorisation with threshold
 * pivoting. Only the leading rows and columns, which are fully summed, can hold pivots.
 */
final class PivotedFront {
  /** A pivot is at least this share of the largest entry of its row, which bounds the growth. */
  private static final double THRESHOLD = 0.1;

  /** Rows that are eliminated by scalar code before the kernel updates the rest. */
  private static final int GROUP = 8;

  /** Becomes U, with reciprocals on the diagonal, in the pivot rows, and the Schur complement. */
  final Panel matrix = new Panel();

  /** Becomes the transpose of L, whose diagonal is 1. */
  final Panel lower = new Panel();

  int[] rowNames = new int[0];
  int[] columnNames = new int[0];

  private final BlockSteps steps;
  private int size;
  private int summed;

  PivotedFront(BlockSteps steps) {
    this.steps = steps;
  }

  void reset(int size, int summed) {
    this.size = size;
    this.summed = summed;
    matrix.reset(size, size);
    lower.reset(summed, size);
    rowNames = Capacity.atLeast(rowNames, size);
    columnNames = Capacity.atLeast(columnNames, size);
  }

  /** Returns how many pivots were found. Without a boundary, that is all that could be. */
  int eliminate() {
    int done = 0;
    int before;
    do {
      before = done;
      done = sweep(done);
    } while (done > before && done < summed);
    transposeLower(done);
    for (int batch = 0; batch < done; batch += BlockSteps.BATCH) {
      int end = Math.min(done, batch + BlockSteps.BATCH);
      steps.subtract(lower, matrix, lower, batch, end, summed, size, 0, batch);
      for (int p = batch; p < end; p += Tiles.STRIP) {
        steps.subtract(lower, matrix, lower, p, p + Tiles.STRIP, summed, size, batch, p);
        BlockSteps.substitute(lower, matrix, p, summed, size);
      }
    }
    steps.subtract(matrix, lower, matrix, summed, size, done, size, 0, done);
    return done;
  }

  /** Tries each remaining fully summed row once. The boundary rows are not updated yet. */
  private int sweep(int done) {
    int untried = summed;
    while (done < untried) {
      int first = done;
      int end = Math.min(untried, first + GROUP);
      while (done < end && choosePivot(done, end)) {
        eliminateInGroup(done++, end);
      }
      for (int i = end; i < summed; i++) {
        findMultipliers(i, first, done);
      }
      steps.subtract(matrix, lower, matrix, end, summed, done, size, first, done);
      for (int i = end - 1; i >= done; i--) {
        swapRows(i, --untried);
      }
    }
    return done;
  }

  /** Moves an acceptable pivot from a row before {@code end} to (p, p), if there is one. */
  private boolean choosePivot(int p, int end) {
    double[] a = matrix.data;
    for (int i = p; i < end; i++) {
      int row = i * matrix.stride;
      int best = p;
      double largest = 0;
      for (int j = p; j < summed; j++) {
        if (Math.abs(a[row + j]) > largest) {
          largest = Math.abs(a[row + j]);
          best = j;
        }
      }
      if (largest > Factors.NOISE && isBounded(row, largest / THRESHOLD)) {
        swapRows(p, i);
        swapColumns(p, best);
        return true;
      }
    }
    return false;
  }

  private boolean isBounded(int row, double bound) {
    double[] a = matrix.data;
    for (int j = row + summed; j < row + size; j++) {
      if (Math.abs(a[j]) > bound) {
        return false;
      }
    }
    return true;
  }

  private void eliminateInGroup(int p, int end) {
    double[] a = matrix.data;
    int pivotRow = p * matrix.stride;
    a[pivotRow + p] = 1 / a[pivotRow + p];
    for (int i = p + 1; i < end; i++) {
      int row = i * matrix.stride;
      double multiplier = a[row + p] *= a[pivotRow + p];
      for (int j = p + 1; j < size; j++) {
        a[row + j] -= multiplier * a[pivotRow + j];
      }
    }
  }

  private void findMultipliers(int i, int from, int to) {
    double[] a = matrix.data;
    int stride = matrix.stride;
    int row = i * stride;
    for (int p = from; p < to; p++) {
      double entry = a[row + p];
      for (int q = from; q < p; q++) {
        entry -= a[row + q] * a[q * stride + p];
      }
      a[row + p] = entry * a[p * stride + p];
      lower.data[p * lower.stride + i] = a[row + p];
    }
  }

  /** Copies the multipliers anew, because rows have been swapped since they were found. */
  private void transposeLower(int pivots) {
    for (int p = 0; p < pivots; p++) {
      int row = p * lower.stride;
      lower.data[row + p] = 1;
      for (int i = p + 1; i < size; i++) {
        lower.data[row + i] = matrix.data[i * matrix.stride + p];
      }
    }
  }

  private void swapRows(int i, int k) {
    if (i != k) {
      swap(rowNames, i, k, matrix.stride, 1);
    }
  }

  private void swapColumns(int j, int k) {
    if (j != k) {
      swap(columnNames, j, k, 1, matrix.stride);
    }
  }

  private void swap(int[] names, int i, int k, int across, int along) {
    int name = names[i];
    names[i] = names[k];
    names[k] = name;
    double[] a = matrix.data;
    for (int t = 0; t < size; t++) {
      double entry = a[i * across + t * along];
      a[i * across + t * along] = a[k * across + t * along];
      a[k * across + t * along] = entry;
    }
  }
}
