package org.hpbench.linalg;

/**
 * A matrix is singular to working precision, holds a value that is not finite, or is not positive
 * definite although it was declared so.
 */
public final class SingularMatrixException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SingularMatrixException(String message) {
    super(message);
  }
}
