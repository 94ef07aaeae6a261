package org.hpbench.adapt;

import java.util.List;
import java.util.Optional;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Feature;

/**
 * Decides how to refine. An instance serves one run and sees each of its steps in turn, so it may
 * keep a history; {@link Mesh#origin} relates the elements of one step to those of the last.
 */
@FunctionalInterface
public interface Strategy {
  /** The refinements for the whole mesh. The loop adds coarsening, where the run asks for it. */
  Plan plan(Step step);

  /**
   * Whether the run may end at a step that has met the tolerance. If not, it converges there all
   * the same if the plan changes nothing, or if max-steps or max-dofs bars the next step.
   */
  default boolean accepts(Step step) {
    return true;
  }

  /** Why the strategy has no meaning on the problem of this name, if so. */
  default Optional<String> objection(String problem, Mesh initial, List<Feature> declared) {
    return Optional.empty();
  }

  /** Whether it solves local problems that hold only for the continuous Galerkin method. */
  default boolean needsGalerkin() {
    return false;
  }

  /** The mesh of step 0. Features are passed only to a strategy that is flagged as using them. */
  default Mesh initialMesh(Mesh problems, List<Feature> declared) {
    return problems;
  }
}
