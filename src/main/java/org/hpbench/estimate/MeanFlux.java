package org.hpbench.estimate;

import org.hpbench.fem.Element;
import org.hpbench.fem.Solution;

/**
 * The mean of a solution's two fluxes through an interior side.
 *
 * <p>Between two regions, each flux is weighted by the other side's diffusion. With equal weights,
 * a good conductor's flux error would be forced through its poor neighbour, and the estimate would
 * be too large by the root of the contrast.
 *
 * <p>An element's residual holds half of a line source. Where the weights differ, the rest of its
 * share is added here, so that the exact solution leaves no residual.
 */
final class MeanFlux {
  private MeanFlux() {}

  /** Adds the outward mean flux against the side's Lobatto function k, for each component. */
  static void add(Solution solution, int e, int side, int k, double[] sum, int at) {
    Element element = solution.element(e);
    Element neighbour = solution.element(solution.mesh().neighbour(e, side));
    double own = 0.5;
    if (element.cell().region() != neighbour.cell().region()) {
      double other = neighbour.diffusionAcross(solution.mesh().neighbourSide(e, side));
      own = other / (other + element.diffusionAcross(side));
    }
    add(solution, e, side, k, own, 1 - own, sum, at);
    if (own != 0.5 && LineSources.isOn(solution, e, side)) {
      double[] source = LineSources.moments(solution, e, side, k);
      for (int i = 0; i < solution.components(); i++) {
        sum[at + i] += (0.5 - own) * source[k * solution.components() + i];
      }
    }
  }

  /** The same for any weights of the element's own flux and of its neighbour's. */
  static void add(
      Solution solution, int e, int side, int k, double own, double other, double[] sum, int at) {
    double[] u = solution.coefficients();
    Element element = solution.element(e);
    element.form().addFlux(element.degree(), u, solution.offset(e), side, k, own, sum, at);

    if (!solution.mesh().isMatched(e, side)) {
      double[] moments = HangingFlux.of(solution).ofNeighbours(e, side);
      for (int i = 0; i < solution.components(); i++) {
        sum[at + i] += other * moments[k * solution.components() + i];
      }
      return;
    }
    // The neighbour's normal is opposite, and it runs through an edge the other way.
    int n = solution.mesh().neighbour(e, side);
    int mirrored = k < 2 && solution.mesh().reference().edges() > 0 ? 1 - k : k;
    double factor = k >= 2 && k % 2 == 1 ? other : -other;
    Element neighbour = solution.element(n);
    int itsSide = solution.mesh().neighbourSide(e, side);
    neighbour
        .form()
        .addFlux(neighbour.degree(), u, solution.offset(n), itsSide, mirrored, factor, sum, at);
  }
}
