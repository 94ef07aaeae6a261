package org.hpbench.formula;

/** A fault in the text of a formula. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final int offset;

  FormulaException(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** The index of the character at fault, or the length of a text that ends too soon. */
  public int offset() {
    return offset;
  }
}
