package org.hpbench.reference;

import org.hpbench.estimate.HierarchicalEstimate;
import org.hpbench.fem.Footprint;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;

/**
 * What one sequence of solutions may cost. It counts, and never reads a clock or the heap's size.
 */
final class Budget {
  /** The dofs of a reference, over those of the runs that it measures. */
  private static final int MULTIPLE = 4;

  private static final long FEWEST_DOFS = 50_000;
  private static final long MOST_DOFS = 500_000;

  /** The dofs of the solve that checks a reference, over the limit for a step. */
  private static final int CHECK_MULTIPLE = 3;

  /** The {@link Footprint} of the steps, and that of the check: 800 MB. */
  private static final double MOST_ENTRIES = 1e8;

  /** The dofs of all steps together, over the limit for one. */
  private static final int STEPS_AT_LIMIT = 15;

  private static final int ESTIMATED_DEGREES = HierarchicalEstimate.EXTRA_DEGREES;

  private final Equation equation;
  private final long dofs;
  private Footprint kept;
  private long spent;

  Budget(Equation equation, long maxDofsOfRuns) {
    this.equation = equation;
    dofs = Math.max(FEWEST_DOFS, MULTIPLE * Math.min(maxDofsOfRuns, MOST_DOFS / MULTIPLE));
    kept = new Footprint(equation, ESTIMATED_DEGREES);
  }

  /** The limit for one step. */
  long dofs() {
    return dofs;
  }

  /** Charges the next step, and tells whether it can be afforded, and its check after it. */
  boolean admits(Mesh mesh) {
    spent += mesh.dofs() * equation.components();
    return spent <= STEPS_AT_LIMIT * dofs
        && new Footprint(equation, ESTIMATED_DEGREES).next(mesh) <= MOST_ENTRIES
        && allowsCheck(mesh);
  }

  /** Whether a mesh can be solved on once it is {@link Probe#enriched}. */
  boolean allowsCheck(Mesh mesh) {
    Mesh enriched = Probe.enriched(mesh);
    return enriched.dofs() * equation.components() <= CHECK_MULTIPLE * dofs
        && new Footprint(equation, 0).next(enriched) <= MOST_ENTRIES;
  }

  /** Whether the matrices of the steps before may be kept beside those of the next. */
  boolean keepsMatricesFor(Mesh mesh) {
    return kept.next(mesh) <= MOST_ENTRIES;
  }

  /** All matrices have been dropped, and the steps go on from this mesh. */
  void restartFrom(Mesh mesh) {
    kept = new Footprint(equation, ESTIMATED_DEGREES);
    kept.next(mesh);
  }
}
