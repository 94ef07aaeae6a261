package org.hpbench.estimate;

import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Solution;

/** Estimates a solution's error in the energy norm, element by element. One serves one run. */
@FunctionalInterface
public interface Estimator {
  Indicators estimate(Solution solution);

  /** How far beyond an element's degree it reads, so that one integration serves the solve too. */
  default int extraDegrees(ReferenceCell cell) {
    return 1;
  }
}
