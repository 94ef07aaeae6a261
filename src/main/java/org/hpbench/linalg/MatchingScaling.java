package org.hpbench.linalg;

import java.util.Arrays;

/**
 * Powers of two for the rows and columns of a square matrix that bring every entry below 2, and the
 * entries of some permutation to at least 1.
 *
 * <p>They are the dual variables of the assignment problem that maximises the sum of the exponents.
 * Dividing by the largest entries of rows and then columns is not enough: on a matrix with zeros it
 * can leave all of the large entries in a few rows and columns.
 */
final class MatchingScaling {
  private static final int FAR = Integer.MAX_VALUE / 2;

  final int[] rowExponent;
  final int[] columnExponent;

  private final Matrix matrix;
  private final int n;
  private final int[] rowOfColumn;

  MatchingScaling(Matrix matrix) {
    this.matrix = matrix;
    n = matrix.rows();
    rowExponent = new int[n];
    columnExponent = new int[n];
    rowOfColumn = new int[n];
    Arrays.fill(rowOfColumn, -1);
    // A start that is optimal, or nearly, for a positive definite matrix.
    for (int j = 0; j < n; j++) {
      double diagonal = matrix.get(j, j);
      columnExponent[j] = diagonal == 0 ? 0 : -Math.getExponent(diagonal) / 2;
    }
    for (int i = 0; i < n; i++) {
      match(i);
    }
  }

  /** Adds a row to the matching along a shortest alternating path. */
  private void match(int newRow) {
    int[] distance = new int[n];
    int[] previous = new int[n];
    boolean[] settled = new boolean[n];
    Arrays.fill(distance, FAR);
    int column = -1;
    int reached = 0;
    for (int row = newRow; row >= 0; row = rowOfColumn[column]) {
      int nearest = -1;
      for (int j = 0; j < n; j++) {
        if (settled[j]) {
          continue;
        }
        double entry = matrix.get(row, j);
        int through = reached - Math.getExponent(entry) - rowExponent[row] - columnExponent[j];
        if (entry != 0 && through < distance[j]) {
          distance[j] = through;
          previous[j] = column;
        }
        if (nearest < 0
            || distance[j] < distance[nearest]
            || (distance[j] == distance[nearest] && rowOfColumn[nearest] >= 0)) {
          nearest = j;
        }
      }
      if (distance[nearest] == FAR) {
        throw new SingularMatrixException("The zeros of the matrix make it singular");
      }
      column = nearest;
      reached = distance[column];
      settled[column] = true;
    }
    rowExponent[newRow] = reached;
    for (int j = 0; j < n; j++) {
      if (settled[j] && j != column) {
        columnExponent[j] -= reached - distance[j];
        rowExponent[rowOfColumn[j]] += reached - distance[j];
      }
    }
    for (; column >= 0; column = previous[column]) {
      rowOfColumn[column] = previous[column] < 0 ? newRow : rowOfColumn[previous[column]];
    }
  }
}
