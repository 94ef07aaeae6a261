package org.hpbench.estimate;

import java.util.HashMap;
import java.util.Map;
import org.hpbench.fem.Solution;
import org.hpbench.fem.StrongResidual;
import org.hpbench.mesh.Cell;

/**
 * What the two outward fluxes through a side must sum to, where that side lies between two elements
 * and has a natural condition. Each element's load and form hold half of it.
 */
final class LineSources {
  private final Solution solution;
  private final StrongResidual residual;
  private final Map<Integer, double[]> known = new HashMap<>();

  private LineSources(Solution solution) {
    this.solution = solution;
    residual = new StrongResidual(solution);
  }

  /** For a side that has a neighbour. */
  static boolean isOn(Solution solution, int e, int side) {
    return solution.mesh().cell(e).boundary(side) != Cell.INTERIOR;
  }

  /**
   * The whole source against the side's Lobatto functions up to at least a degree, at {@code k *
   * components + i}. The array must not be changed.
   */
  static double[] moments(Solution solution, int e, int side, int highest) {
    return solution.shared(LineSources.class, LineSources::new).integrate(e, side, highest);
  }

  private double[] integrate(int e, int side, int highest) {
    int key = e * solution.mesh().reference().sides() + side;
    double[] moments = known.get(key);
    if (moments == null || moments.length <= highest * solution.components()) {
      int degree =
          Math.max(highest, solution.mesh().degree(e) + EquilibratedResidual.EXTRA_DEGREES);
      moments = new double[(degree + 1) * solution.components()];
      residual.addBoundaryData(e, side, degree, moments);
      for (int k = 0; k < moments.length; k++) {
        moments[k] *= 2;
      }
      known.put(key, moments);
    }
    return moments;
  }
}
