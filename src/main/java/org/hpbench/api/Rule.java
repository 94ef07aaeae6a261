package org.hpbench.api;

/**
 * A strategy that only chooses between one split and one more degree. The run's estimator, marker
 * and coarsening do the rest.
 */
@FunctionalInterface
public interface Rule {
  /** The ways to refine an element. A plug-in is never handed one, so a release may add more. */
  enum Choice {
    /** Split it; the children keep its degree. */
    H,
    /** Raise its degree by one. */
    P
  }

  /**
   * Chooses for an element that is marked, or that a marker is weighing. It is not called where one
   * choice is left: an element at {@code max-degree} is split, and one too small to split is
   * raised.
   */
  Choice choose(Step step, Element element);

  /** Called once in each step, before any choice; the place to bring a history up to date. */
  default void observe(Step step) {}
}
