package org.hpbench.reference;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;

/** What one reference solution may cost. It counts, and never reads a clock or the heap's size. */
final class Budget {
  /** The dofs of a reference, over those of the runs that it measures. */
  private static final int MULTIPLE = 4;

  private static final long FEWEST_DOFS = 50_000;
  private static final long MOST_DOFS = 500_000;

  /** The dofs of the solve that checks a reference. */
  private static final long MOST_CHECK_DOFS = 1_500_000;

  /** The entries of the element matrices of that solve; each takes about 24 bytes in all. */
  private static final double MOST_ENTRIES = 3e7;

  /** The dofs of all steps together, over those of the largest. */
  private static final int STEPS_AT_LIMIT = 15;

  private final long dofs;
  private long spent;

  /** The distinct forms of the last step, over its elements. */
  private double ownForms;

  Budget(long maxDofsOfRuns) {
    dofs = Math.max(FEWEST_DOFS, MULTIPLE * Math.min(maxDofsOfRuns, MOST_DOFS / MULTIPLE));
  }

  /** The limit for one step. */
  long dofs() {
    return dofs;
  }

  void charge(Solution solution) {
    spent += solution.dofs();
    Set<Form> forms = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int e = 0; e < solution.mesh().size(); e++) {
      forms.add(solution.element(e).form());
    }
    ownForms = (double) forms.size() / solution.mesh().size();
  }

  boolean isSpent() {
    return spent > STEPS_AT_LIMIT * dofs;
  }

  /**
   * Whether the check can be solved on its mesh. Where elements share no matrices, as with varying
   * coefficients, those grow like p⁴ and fill the memory long before the factors do.
   */
  boolean allowsCheck(Mesh enriched, int components) {
    double entries = 0;
    for (int e = 0; e < enriched.size(); e++) {
      double size = (double) enriched.reference().size(enriched.degree(e)) * components;
      entries += size * size;
    }
    return ownForms * entries <= MOST_ENTRIES && enriched.dofs() * components <= MOST_CHECK_DOFS;
  }
}
