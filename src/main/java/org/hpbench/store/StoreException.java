package org.hpbench.store;

import org.jspecify.annotations.Nullable;

/** The store could not be read or written. The message names the path, and needs no stack trace. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String REMEDY =
      "\nIf the store is damaged, 'hpbench run JOB.yaml --repair' keeps all that is sound and"
          + " solves the rest again.";

  public StoreException(String message) {
    super(message);
  }

  StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static StoreException damage(String finding) {
    return damage(finding, null);
  }

  static StoreException damage(String finding, @Nullable Throwable cause) {
    return new StoreException(finding + REMEDY, cause);
  }

  /** The message without the remedy. */
  String finding() {
    return String.valueOf(getMessage()).replace(REMEDY, "");
  }
}
