package org.hpbench.run;

/** The edition of the numerics. It is part of every run id, so old results are never served. */
public final class Revision {
  /** Raise this with every change that alters a result, a changed default included. */
  public static final int CURRENT = 1;

  private Revision() {}
}
