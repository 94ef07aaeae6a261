package org.hpbench.strategy;

import java.util.Arrays;
import org.hpbench.adapt.Step;
import org.hpbench.basis.Children;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Piecewise;
import org.hpbench.fem.Piecewise.Norm;
import org.hpbench.fem.ReferenceSolution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/** The second stage of {@link ReferenceByEdge}: from refined edges to the degrees of elements. */
final class ElementDegrees {
  private final Step step;
  private final Mesh mesh;
  private final Plan plan;

  /** By element and side, the least degrees of the side's first and second half. */
  private final int[][][] halves;

  /** The wanted degrees are by element and side: none, one for the whole or one for each half. */
  ElementDegrees(Step step, Plan marked, int[][][] wanted) {
    this.step = step;
    mesh = step.mesh();
    plan = new Plan(mesh);
    halves = new int[mesh.size()][mesh.reference().sides()][2];
    for (int e = 0; e < mesh.size(); e++) {
      plan.split(e, marked.splits(e));
      for (int side = 0; side < mesh.reference().sides(); side++) {
        Arrays.fill(halves[e][side], mesh.sideDegree(e, side));
      }
    }
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < wanted[e].length && marked.refines(e); side++) {
        int neighbour = mesh.isMatched(e, side) ? mesh.neighbour(e, side) : -1;
        for (int h = 0; h < 2 && wanted[e][side].length > 0; h++) {
          halves[e][side][h] = wanted[e][side][Math.min(h, wanted[e][side].length - 1)];
          if (neighbour >= 0) {
            halves[neighbour][mesh.neighbourSide(e, side)][1 - h] = halves[e][side][h];
          }
        }
      }
    }
  }

  Plan plan(double investment, double nearness) {
    // Which children conformity splits again shows only in the refined mesh.
    Mesh refined = mesh.apply(plan);
    RefinementPath[] paths = new RefinementPath[mesh.size()];
    double share = mesh.reference().measure();
    double largestRate = 0;
    for (int e = 0, first = 0; e < mesh.size(); e++) {
      step.solution().effort().checkpoint();
      int level = mesh.cell(e).level();
      int[] counts =
          new int[refined.cell(first).level() == level ? 1 : mesh.reference().childCount()];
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
              (k, q) -> counts[k] * q * q * share,
              nearness);
      largestRate = Math.max(largestRate, paths[e].guaranteedRate(whole[p], p * p * share));
    }
    step.solution().effort().countLocalSolves(refined.size());
    for (int e = 0; e < mesh.size(); e++) {
      int[] degrees = paths[e].investment(investment * largestRate * (1 - 1e-9));
      if (degrees.length == 1) {
        plan.setDegree(e, degrees[0]);
      } else {
        for (int child = 0; child < degrees.length; child++) {
          plan.setChildDegree(e, child, degrees[child]);
        }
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

  /** For each piece, the highest degree of the half sides that it has. */
  private int[] start(int e, int pieces, int highest) {
    ReferenceCell cell = mesh.reference();
    Children children = cell.children();
    int[] degrees = new int[pieces];
    Arrays.fill(degrees, pieces == 1 ? mesh.degree(e) : 1);
    for (int child = 0; child < children.count(); child++) {
      for (int own = 0; own < cell.sides(); own++) {
        int side = children.parentSide(child, own);
        for (int h = 0; h < 2 && side >= 0; h++) {
          if (children.weight(child, cell.sideVertex(own, h), cell.sideVertex(side, h)) == 1) {
            degrees[child % pieces] =
                Math.max(degrees[child % pieces], Math.min(highest, halves[e][side][h]));
          }
        }
      }
    }
    return degrees;
  }
}
