package org.hpbench.strategy;

import java.util.Arrays;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Piecewise;
import org.hpbench.fem.ReferenceSolution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;

/**
 * REFSOLN_EDGE, section 4.12 of Mitchell and McClain's survey, after Demkowicz.
 *
 * <p>First the edges that a bisection would cut: each has a {@link EdgeCandidates contest} between
 * one more degree and the splits that add as many unknowns. Those whose guaranteed rate is above a
 * third of the largest are refined, and split ones follow their {@link RefinementPath} for as long
 * as it pays that rate. The marker sees the roots of the rates, so its fraction is √(1/3). On
 * intervals that is all. Then the triangles: each piece starts from the highest degree of its
 * edges, and follows its element's path down to a third of the largest guaranteed element rate.
 *
 * <p>The survey defers the details to Demkowicz's book. Our choices: a path raises the pieces with
 * at least 70% of the largest squared error. A piece's error is that of its best approximation in
 * the H¹ seminorm, not of an interpolant, since edges here have no degree of their own to hold
 * fixed. A triangle of degree p counts p²/2 unknowns. One that is not split keeps at least its
 * degree, and the halves of a child that conformity splits again share one degree. An edge too
 * small to split has no rate. A quadrilateral offers all four edges, is marked by their best rate,
 * and is quartered if any that reaches the bound is to be split.
 *
 * <p>We depart from the survey in one rule. An element's error may lie off the edges that are
 * examined, as at the tip of a cone, and at the highest degree its path cannot lower it either. So
 * such an element is split if it has at least 70% of the largest squared indicator. The highest
 * degree is 21, not the 7 of the program that the survey ran, which mostly needs more unknowns.
 */
record ReferenceByEdge(double investment, double nearness) implements Strategy {
  private static final Param<Double> INVESTMENT =
      Param.real(
          "investment",
          1.0 / 3,
          Range.openClosed(0, 1),
          "The fraction of the largest rate down to which a path is followed.");
  private static final Param<Double> NEARNESS =
      Param.real(
          "nearness",
          0.7,
          Range.openClosed(0, 1),
          "The fraction of the largest squared error from which a path raises a piece, and an element at max-degree is split.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("refsoln-edge", "Interpolates a reference solution on edges, then on elements.")
          .parameters(INVESTMENT, NEARNESS)
          .estimator("reference")
          .marker("maximum", Math.sqrt(1.0 / 3))
          .withoutCoarsening()
          .define(values -> new ReferenceByEdge(values.get(INVESTMENT), values.get(NEARNESS)))
          .groups("survey");

  @Override
  public Plan plan(Step step) {
    Mesh mesh = step.mesh();
    boolean flat = mesh.reference().dimension() == 1;
    EdgeCandidates[][] edges = new EdgeCandidates[mesh.size()][];
    double[] rates = new double[mesh.size()];
    for (int e = 0; e < mesh.size(); e++) {
      step.solution().effort().checkpoint();
      Piecewise reference = ReferenceSolution.of(step.solution()).on(e);
      edges[e] = new EdgeCandidates[!step.canSplit(e) ? 0 : mesh.mayHang() ? 4 : 1];
      for (int side = 0; side < edges[e].length; side++) {
        int degree = flat ? mesh.degree(e) : mesh.sideDegree(e, side);
        edges[e][side] =
            new EdgeCandidates(
                reference, side, step.solution().components(), degree, step.maxDegree(), nearness);
        rates[e] = Math.max(rates[e], edges[e][side].rate());
      }
    }
    step.solution().effort().countLocalSolves(mesh.size());
    Indicators roots = Indicators.ofSquares(rates, 0);
    double lowestRate = investment * roots.largest() * roots.largest();
    int[][][] wanted = new int[mesh.size()][][];
    for (int e = 0; e < mesh.size(); e++) {
      double bound = (1 - 1e-9) * Math.min(lowestRate, rates[e]);
      wanted[e] =
          Arrays.stream(edges[e])
              .map(edge -> edge.rate() >= bound ? edge.refinement(lowestRate) : new int[0])
              .toArray(int[][]::new);
    }
    // In 2D this plan only says which elements have refined edges, and which are split.
    Plan plan =
        step.refineMarked(
            roots,
            () -> step.target() * roots.estimate() / step.indicators().estimate(),
            e -> {
              if (Arrays.stream(wanted[e]).anyMatch(degrees -> degrees.length == 2)) {
                return flat ? Move.split(1, wanted[e][0]) : step.split(e);
              }
              return rates[e] > 0 ? Move.toDegree(mesh.degree(e) + 1) : Move.STAY;
            });
    if (flat) {
      return plan;
    }
    splitAtHighestDegree(step, plan);
    return new ElementDegrees(step, plan, wanted).plan(investment, nearness);
  }

  private void splitAtHighestDegree(Step step, Plan plan) {
    Indicators errors = step.indicators();
    double nearLargest = Math.sqrt(nearness) * errors.largest();
    for (int e = 0; e < errors.size(); e++) {
      if (!step.canRaise(e) && step.canSplit(e) && errors.reaches(e, nearLargest)) {
        plan.split(e, 1);
      }
    }
  }
}
