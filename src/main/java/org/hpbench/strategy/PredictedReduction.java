package org.hpbench.strategy;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.estimate.PredictedReductions;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;

/**
 * Algorithm 1 of Bammer, Schröder and Wihler. Each element gets the candidate with the largest
 * {@link PredictedReductions predicted reduction} of the error, and Dörfler's marker takes the
 * elements that hold half of the squared reductions. A tie goes to the higher degree. Half is the
 * fraction of the paper's 1D examples; its 2D example has {@code fraction=0.25}.
 *
 * <p>On intervals and quadrilaterals the candidates are the paper's. With {@code anisotropic},
 * which is our addition, a quadrilateral's winner is applied in one direction only if that keeps
 * {@code one-way-share} of its reduction, and its {@link Neighbours} are refined with it. Once one
 * direction has the highest degree, a raise of the other competes with the split. The paper's
 * candidates in 2D live inside one element, which on a triangle would leave the linear and
 * quadratic ones without any. So they live on the patch that a refinement changes: the bisected
 * pair, or the element with its raised edges and the neighbours that must rise with them, as they
 * then do.
 *
 * <p>The paper has no estimate to stop on. We stop on the root of the summed reductions, which is
 * what one step could gain and so falls short of the error at a strong singularity. On
 * quadrilaterals we stop on the local Neumann estimate.
 */
record PredictedReduction(double oneWayShare) implements Strategy {
  private static final int BOTH = -1;
  private static final Param<Double> SHARE =
      Param.real(
              "one-way-share",
              0.7,
              Range.openClosed(0.5, 1),
              "The share of the reduction from which one direction is enough.")
          .onlyWhen(values -> values.get(ReferenceByElement.ANISOTROPIC), "anisotropic is true");
  static final Definition<Scheme> DEFINITION =
      Recipe.named("predicted-reduction", "Takes the candidates that are predicted to gain most.")
          .estimator("predicted")
          .marker("doerfler")
          .withoutCoarsening()
          .runsOn("interval, triangle, quad (method=galerkin)")
          .parameters(ReferenceByElement.ANISOTROPIC, SHARE)
          .define(
              values -> new PredictedReduction(values.has(SHARE) ? values.get(SHARE) : Double.NaN))
          .groups("bammer");

  @Override
  public boolean needsGalerkin() {
    return true;
  }

  @Override
  public Plan plan(Step step) {
    Mesh mesh = step.mesh();
    Plan plan = step.refineMarked(e -> best(step, e));
    if (oneWayShare > 0 && mesh.mayHang()) {
      Neighbours.release(mesh, plan);
    }
    if (mesh.reference().sides() != 3) {
      return plan;
    }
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

  private Move best(Step step, int e) {
    PredictedReductions reductions = PredictedReductions.of(step.solution());
    int order = step.mesh().order(e);
    int raised = Order.plus(order, 1, step.maxDegree());
    if (!step.canSplit(e)) {
      return raised == order ? Move.STAY : Move.toDegree(raised);
    }
    PredictedReductions.Split split = reductions.bySplitting(e);
    boolean oneWay = step.mesh().mayHang() && oneWayShare > 0;
    double toBeat = (1 - 1e-10) * split.reduction();
    if (step.canRaise(e) && reductions.byRaising(e) >= toBeat) {
      int axis = oneWay ? onlyAxis(a -> reductions.byRaising(e, a), reductions.byRaising(e)) : BOTH;
      return Move.toDegree(
          axis == BOTH
              ? raised
              : Order.of(Order.along(order, 0) + 1 - axis, Order.along(order, 1) + axis));
    }
    // A direction at the highest degree must not keep the other from rising.
    int lower = Order.along(order, 0) < Order.along(order, 1) ? 0 : 1;
    if (!step.canRaise(e) && raised != order && reductions.byRaising(e, lower) >= toBeat) {
      return Move.toDegree(raised);
    }
    if (!step.mesh().mayHang()) {
      return Move.split(1, split.firstDegree(), split.secondDegree());
    }
    int axis = oneWay ? onlyAxis(a -> reductions.byHalving(e, a), split.reduction()) : BOTH;
    return axis == BOTH ? step.split(e) : step.split(e).by(Quad.halves(axis));
  }

  /** The direction that keeps its share of a reduction, if just one does. */
  private int onlyAxis(IntToDoubleFunction along, double reduction) {
    boolean inXi = along.applyAsDouble(0) >= oneWayShare * reduction;
    boolean inEta = along.applyAsDouble(1) >= oneWayShare * reduction;
    return inXi == inEta ? BOTH : inXi ? 0 : 1;
  }
}
