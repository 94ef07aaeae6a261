package org.hpbench.param;

/** A fault in what the user wrote. The message is shown as it is, without a stack trace. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }
}
