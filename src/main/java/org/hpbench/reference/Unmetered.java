package org.hpbench.reference;

import org.hpbench.fem.Effort;

/** Work that is charged to no run, but can be cancelled. */
record Unmetered(Runnable check) implements Effort {
  @Override
  public Phase enter(Phase phase) {
    return phase;
  }

  @Override
  public void countGlobalSolve(long dofs, long flops) {}

  @Override
  public void countLocalSolves(long count) {}

  @Override
  public void checkpoint() {
    check.run();
  }
}
