package org.hpbench.fem;

/** Where the solver reports its work, and learns that it is to stop. */
public interface Effort {
  /** The parts of a run's time. */
  enum Phase {
    ASSEMBLE,
    SOLVE,
    ESTIMATE,
    DECIDE,
    REFINE,
    /** The true error, which is not charged to the strategy. */
    MEASURE
  }

  /** Charges the time from now on to a phase, and returns the phase that was being charged. */
  Phase enter(Phase phase);

  void countGlobalSolve(long dofs, long flops);

  void countLocalSolves(long count);

  /** Throws if the run is out of time or cancelled. Cheap enough to call for every element. */
  void checkpoint();
}
