package org.hpbench.adapt;

import org.hpbench.mesh.Plan;

/**
 * A strategy that only chooses, for each marked element, between one split and one more degree. It
 * is not asked where a limit leaves a single choice: an element of the highest degree is split, and
 * one too small to split is raised.
 */
public interface Rule extends Strategy {
  /** The two ways to refine an element. */
  enum Choice {
    H,
    P;

    /** The survey's test for an estimated Sobolev regularity m: p-refine if p ≤ m - 1. */
    public static Choice byRegularity(int degree, double regularity) {
      return degree <= regularity - 1 ? P : H;
    }
  }

  Choice choose(Step step, int element);

  /** Called once for each step, before any choice. */
  default void observe(Step step) {}

  @Override
  default Plan plan(Step step) {
    observe(step);
    return step.refineMarked(
        e -> {
          boolean split = !step.canRaise(e) || (step.canSplit(e) && choose(step, e) == Choice.H);
          return split ? step.split(e) : step.raise(e);
        });
  }
}
