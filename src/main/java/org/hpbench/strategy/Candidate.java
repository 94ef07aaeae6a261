package org.hpbench.strategy;

import org.hpbench.adapt.Move;

/**
 * A refinement, with the dimension of its space and the log₁₀ of a reference solution's distance.
 */
record Candidate(Move move, int dofs, double logError) {
  static Candidate of(Move move, int dofs, double squaredError) {
    return new Candidate(move, dofs, Math.log10(Math.max(squaredError, Double.MIN_NORMAL)) / 2);
  }
}
