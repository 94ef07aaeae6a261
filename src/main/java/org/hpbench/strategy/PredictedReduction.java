package org.hpbench.strategy;

import java.util.stream.IntStream;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.estimate.PredictedReductions;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;

/**
 * Algorithm 1 of Bammer, Schröder and Wihler. Each element gets the candidate with the largest
 * {@link PredictedReductions predicted reduction} of the error, and Dörfler's marker takes the
 * elements that hold half of the squared reductions. A tie goes to the higher degree. Half is the
 * fraction of the paper's 1D examples; its 2D example has {@code fraction=0.25}.
 *
 * <p>On intervals the candidates are the paper's. Its candidates in 2D live inside one element,
 * which on a triangle would leave the linear and quadratic ones without any. So they live on the
 * patch that a refinement changes: the bisected pair, or the element with its raised edges and the
 * neighbours that must rise with them, as they then do.
 *
 * <p>The paper has no estimate to stop on. We stop on the root of the summed reductions, which is
 * what one step could gain and so falls short of the error at a strong singularity.
 */
final class PredictedReduction implements Strategy {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("predicted-reduction", "Takes the candidates that are predicted to gain most.")
          .estimator("predicted")
          .marker("doerfler")
          .withoutCoarsening()
          .define(values -> new PredictedReduction())
          .groups("bammer");

  @Override
  public Plan plan(Step step) {
    Mesh mesh = step.mesh();
    Plan plan = step.refineMarked(e -> best(step, e));
    int[] raised =
        IntStream.range(0, mesh.size()).filter(e -> plan.degree(e) > mesh.degree(e)).toArray();
    for (int e : raised) {
      for (int side = 0; side < mesh.reference().edges(); side++) {
        int neighbour = mesh.neighbour(e, side);
        if (neighbour >= 0 && plan.splits(neighbour) == 0) {
          plan.setDegree(neighbour, Math.max(plan.degree(neighbour), mesh.degree(e) + 1));
        }
      }
    }
    return plan;
  }

  private static Move best(Step step, int e) {
    if (!step.canSplit(e)) {
      return step.raise(e);
    }
    PredictedReductions reductions = PredictedReductions.of(step.solution());
    PredictedReductions.Split split = reductions.bySplitting(e);
    return step.canRaise(e) && reductions.byRaising(e) >= (1 - 1e-10) * split.reduction()
        ? step.raise(e)
        : Move.split(1, split.firstDegree(), split.secondDegree());
  }
}
