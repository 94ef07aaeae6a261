package org.hpbench.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The factor L of a small positive definite matrix L Lᵀ. Its leading block is the factor of the
 * matrix's leading block, so one factor serves all the nested spaces of a hierarchical basis.
 */
public final class Cholesky {
  private final int size;
  private final double[] lower;

  /**
   * Factors a matrix in place.
   *
   * @throws SingularMatrixException if it is not positive definite
   */
  public Cholesky(Matrix matrix) {
    size = matrix.rows();
    lower = matrix.data();
    if (size > 0
        && !new CholeskyDecompositionInner_DDRM(true)
            .decompose(DMatrixRMaj.wrap(size, size, lower))) {
      throw new SingularMatrixException("a local problem is not positive definite");
    }
  }

  /** Replaces the first entries of x by those of L⁻¹ x, whose squares sum to xᵀ (L Lᵀ)⁻¹ x. */
  public void forward(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      int row = i * size;
      double even = x[i];
      double odd = 0;
      for (int j = i & 1; j < i; j += 2) {
        even -= lower[row + j] * x[j];
        odd -= lower[row + j + 1] * x[j + 1];
      }
      x[i] = (even + odd - ((i & 1) == 1 ? lower[row] * x[0] : 0)) / lower[row + i];
    }
  }

  /** Completes a solve with the leading block of that many rows, after {@link #forward}. */
  public void backward(double[] x, int count) {
    for (int i = count - 1; i >= 0; i--) {
      int row = i * size;
      double value = x[i] / lower[row + i];
      x[i] = value;
      for (int j = 0; j < i; j++) {
        x[j] -= lower[row + j] * value;
      }
    }
  }
}
