package org.hpbench.adapt;

import java.util.Optional;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/**
 * Decides how to refine. An instance serves one run and sees each of its steps in turn, so it may
 * keep a history; {@link Mesh#origin} relates the elements of one step to those of the last.
 */
@FunctionalInterface
public interface Strategy {
  /** The refinements for the whole mesh. The loop adds coarsening, where the run asks for it. */
  Plan plan(Step step);

  /** Why the strategy has no meaning on a problem with this initial mesh, if so. */
  default Optional<String> objection(Mesh initial) {
    return Optional.empty();
  }
}
