package org.hpbench.fem;

/** Work that is charged to no run, but can be cancelled. */
public class Uncounted implements Effort {
  private final Runnable check;

  public Uncounted(Runnable check) {
    this.check = check;
  }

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
