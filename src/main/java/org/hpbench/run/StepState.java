package org.hpbench.run;

import org.hpbench.adapt.Step;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Problem;

/**
 * What a picture of a finished step needs. It copies nothing, and does not hold the {@link
 * Solution}, whose element matrices and reference solution would crowd the next solve.
 */
public final class StepState {
  private final Problem problem;
  private final Mesh mesh;
  private final Indicators indicators;
  private final double[] coefficients;
  private final int[] floatingParts;

  StepState(Problem problem, Step step) {
    this.problem = problem;
    mesh = step.mesh();
    indicators = step.indicators();
    coefficients = step.solution().primary().coefficients();
    floatingParts = step.solution().floatingParts();
  }

  public Problem problem() {
    return problem;
  }

  public Mesh mesh() {
    return mesh;
  }

  /**
   * By element, what to take from the exact solution before it is compared with the computed one,
   * which has mean zero where there is only Neumann data.
   */
  public double[] exactMeans() {
    return ExactMeans.of(problem, mesh, floatingParts);
  }

  public Indicators indicators() {
    return indicators;
  }

  /**
   * Element after element, those of all shape functions up to its degree, with the components of
   * the problem's equation interleaved. The array must not be changed.
   */
  public double[] coefficients() {
    return coefficients;
  }
}
