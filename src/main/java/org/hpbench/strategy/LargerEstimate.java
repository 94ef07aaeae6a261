package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.BisectionEstimate;
import org.hpbench.estimate.NeumannEstimator;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;

/**
 * H&P ERREST, section 4.10 of Mitchell and McClain's survey, after Schmidt and Siebert. The local
 * Neumann indicator estimates what one more degree would gain, and the local Dirichlet problem (17)
 * to (19) on the bisected element and its mate what a split would. It splits if that is more than
 * {@code bias} times the former.
 *
 * <p>{@link BisectionEstimate} says which functions count as new. Its norm is that over the whole
 * pair. With {@code per-dof}, each estimate is first divided by the unknowns that it adds. The
 * choice is about one degree on every cell, though the run's indicator may look two ahead.
 */
final class LargerEstimate implements Rule {
  private static final Param<Double> BIAS =
      Param.real("bias", 2, Range.above(0), "The factor on the estimate for one more degree.");
  private static final Param<Boolean> PER_DOF =
      Param.flag(
          "per-dof", false, "Whether each estimate is divided by the unknowns that it adds.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("hp-errest", "Takes the refinement whose local problem promises more.")
          .parameters(BIAS, PER_DOF)
          .runsOn("interval, triangle, quad (method=galerkin)")
          .define(values -> new LargerEstimate(values.get(BIAS), values.get(PER_DOF)))
          .aliases("h&p-errest")
          .groups("survey");

  private final double bias;
  private final boolean perDof;
  private double[] workspace = new double[0];

  private LargerEstimate(double bias, boolean perDof) {
    this.bias = bias;
    this.perDof = perDof;
  }

  @Override
  public boolean needsGalerkin() {
    return true;
  }

  @Override
  public void observe(Step step) {
    workspace = step.solution().workspace();
  }

  @Override
  public Choice choose(Step step, int element) {
    step.solution().effort().countLocalSolves(2);
    double byDegree =
        bias
            * Math.sqrt(
                Math.max(0, NeumannEstimator.gainOfOneDegree(step.solution(), element, workspace)));
    double bySplit = BisectionEstimate.of(step.solution(), element);
    if (perDof) {
      Mesh mesh = step.mesh();
      int p = mesh.degree(element);
      byDegree /= mesh.reference().size(p + 1) - mesh.reference().size(p);
      if (mesh.reference().dimension() == 1) {
        bySplit /= p;
      } else if (mesh.mayHang()) {
        bySplit /= p * (3 * p - 2);
      } else {
        bySplit /= mesh.neighbour(element, 0) < 0 ? p * (p + 1) / 2.0 : p * p;
      }
    }
    return bySplit > byDegree ? Choice.H : Choice.P;
  }
}
