package org.hpbench.strategy;

import java.util.Arrays;
import org.hpbench.adapt.Step;
import org.hpbench.fem.Piecewise;
import org.hpbench.fem.Piecewise.Norm;
import org.hpbench.fem.ReferenceSolution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/** The second stage of {@link ReferenceByEdge}: from refined edges to the degrees of triangles. */
final class ElementDegrees {
  private final Step step;
  private final Mesh mesh;
  private final Plan plan;

  /** By element and side, the least degrees of the side's first and second half. */
  private final int[] halves;

  /** The wanted degrees are those of each element's side 0, whole or in halves, if it is marked. */
  ElementDegrees(Step step, Plan marked, int[][] wanted) {
    this.step = step;
    mesh = step.mesh();
    plan = new Plan(mesh);
    halves = new int[6 * mesh.size()];
    Arrays.setAll(halves, k -> mesh.sideDegree(k / 6, k / 2 % 3));
    for (int e = 0; e < mesh.size(); e++) {
      plan.split(e, marked.splits(e));
      for (int h = 0; h < 2 && marked.refines(e); h++) {
        int degree = wanted[e][Math.min(h, wanted[e].length - 1)];
        halves[6 * e + h] = degree;
        int neighbour = mesh.neighbour(e, 0);
        if (neighbour >= 0) {
          halves[6 * neighbour + 2 * mesh.neighbourSide(e, 0) + 1 - h] = degree;
        }
      }
    }
  }

  Plan plan(double investment, double nearness) {
    // Which children conformity splits again shows only in the refined mesh.
    Mesh refined = mesh.apply(plan);
    RefinementPath[] paths = new RefinementPath[mesh.size()];
    double largestRate = 0;
    for (int e = 0, first = 0; e < mesh.size(); e++) {
      step.solution().effort().checkpoint();
      int level = mesh.cell(e).level();
      int[] counts = new int[refined.cell(first).level() == level ? 1 : 2];
      for (int k = 0; k < counts.length; k++) {
        counts[k] = refined.cell(first).level() > level + 1 ? 2 : 1;
        first += counts[k];
      }
      int p = mesh.degree(e);
      int highest = Math.min(p + 1, step.maxDegree());
      Piecewise reference = ReferenceSolution.of(step.solution()).on(e);
      double[] whole = reference.projectionErrors(Norm.H1_SEMINORM, highest);
      double[][] errors = new double[counts.length][];
      Arrays.setAll(
          errors, k -> counts.length == 1 ? whole : errors(reference.child(k), counts[k], highest));
      paths[e] =
          new RefinementPath(
              errors,
              start(e, counts.length, highest),
              (k, q) -> counts[k] * q * q / 2.0,
              nearness);
      largestRate = Math.max(largestRate, paths[e].guaranteedRate(whole[p], p * p / 2.0));
    }
    step.solution().effort().countLocalSolves(refined.size());
    for (int e = 0; e < mesh.size(); e++) {
      int[] degrees = paths[e].investment(investment * largestRate * (1 - 1e-9));
      if (degrees.length == 1) {
        plan.setDegree(e, degrees[0]);
      } else {
        plan.setChildDegree(e, 0, degrees[0]);
        plan.setChildDegree(e, 1, degrees[1]);
      }
    }
    return plan;
  }

  private static double[] errors(Piecewise child, int pieces, int highest) {
    if (pieces == 1) {
      return child.projectionErrors(Norm.H1_SEMINORM, highest);
    }
    double[] sum = child.child(0).projectionErrors(Norm.H1_SEMINORM, highest);
    double[] second = child.child(1).projectionErrors(Norm.H1_SEMINORM, highest);
    Arrays.setAll(sum, q -> sum[q] + second[q]);
    return sum;
  }

  /** The first child has side 2 and the first half of side 0, the second child the rest. */
  private int[] start(int e, int pieces, int highest) {
    int first =
        Math.min(highest, Math.max(halves[6 * e], Math.max(halves[6 * e + 4], halves[6 * e + 5])));
    int second =
        Math.min(
            highest, Math.max(halves[6 * e + 1], Math.max(halves[6 * e + 2], halves[6 * e + 3])));
    return pieces == 1
        ? new int[] {Math.max(mesh.degree(e), Math.max(first, second))}
        : new int[] {first, second};
  }
}
