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

  StepState(Problem problem, Step step) {
    this.problem = problem;
    mesh = step.mesh();
    indicators = step.indicators();
    coefficients = step.solution().primary().coefficients();
  }

  public Problem problem() {
    return problem;
  }

  public Mesh mesh() {
    return mesh;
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
