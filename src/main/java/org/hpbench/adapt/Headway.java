package org.hpbench.adapt;

/**
 * Tells a cycle from a sound run. Progress is a lower estimate or a larger space than ever before.
 * Either can fail for a few steps; a cycle fails both for good. The pauses of coarsening are ours,
 * not the papers', and a run that never cycles has none.
 */
final class Headway {
  /** After this many steps without progress, coarsening pauses until the estimate is at a low. */
  private static final int CYCLE = 4;

  /** A run has stalled after this many steps with neither progress nor growth within a pause. */
  private static final int PATIENCE = 30;

  /**
   * A run that has cycled pauses at once if its relative estimate is this many times the lowest.
   * What is negligible goes by the largest indicator, so a wild one has most of the mesh undone.
   */
  private static final double SPIKE = 3;

  private double lowestEstimate = Double.POSITIVE_INFINITY;
  private double lowestRelative = Double.POSITIVE_INFINITY;
  private long mostDofs;
  private long mostDofsInPause;
  private int steps = -1;
  private int lastProgress;
  private int lastGrowthInPause;
  private boolean isPaused;
  private boolean hasCycled;

  /** Takes the steps in their order. */
  void add(double estimate, double norm, long dofs) {
    steps++;
    boolean lower = estimate < 0.999 * lowestEstimate;
    boolean isSpike = hasCycled && estimate > SPIKE * lowestRelative * norm;
    lowestRelative = norm > 0 ? Math.min(lowestRelative, estimate / norm) : lowestRelative;
    isPaused = !lower && (isPaused || isSpike || steps - lastProgress >= CYCLE);
    hasCycled |= isPaused;
    if (lower || dofs > mostDofs) {
      lowestEstimate = Math.min(lowestEstimate, estimate);
      mostDofs = Math.max(mostDofs, dofs);
      lastProgress = steps;
    }
    // Coarsening can undo in three steps what a cautious marker needs fifty to build again.
    if (mostDofsInPause > 0 && dofs > mostDofsInPause) {
      lastGrowthInPause = steps;
    }
    mostDofsInPause = isPaused ? Math.max(mostDofsInPause, dofs) : 0;
  }

  boolean pausesCoarsening() {
    return isPaused;
  }

  boolean hasStalled() {
    return steps - Math.max(lastProgress, lastGrowthInPause) >= PATIENCE;
  }

  /** The number of the last step that made progress. */
  int last() {
    return lastProgress;
  }
}
