package org.hpbench.api;

/**
 * Plans the whole mesh. An instance serves one run and sees its steps in turn, so it may keep a
 * history in its fields; {@link Element#origin} links one step's elements to those of the last.
 */
@FunctionalInterface
public interface Strategy {
  /** Fills in a plan that at first changes nothing. If it stays so, the run ends as stalled. */
  void plan(Step step, Plan plan);
}
