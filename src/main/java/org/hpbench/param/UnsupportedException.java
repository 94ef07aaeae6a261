package org.hpbench.param;

/** Says why values that are each valid have no meaning together. In a job, this is a result. */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsupportedException(String reason) {
    super(reason);
  }
}
