package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hpbench.fem.ReferenceSolution;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Unmetered;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.junit.jupiter.api.Test;

/**
 * In 1D the Galerkin solution of -u'' = f is the interpolant, so its gain in energy is the rate.
 */
class EdgeCandidatesTest {
  private static Problem problem(String key) {
    return Problems.CATALOG.parse(key).create();
  }

  private static double gain(Problem problem, Mesh mesh, Plan plan) {
    return Math.pow(Unmetered.solve(problem.equation(), mesh.apply(plan)).norm(), 2)
        - Math.pow(Unmetered.solve(problem.equation(), mesh).norm(), 2);
  }

  private static EdgeCandidates candidates(Problem problem, Mesh mesh, int element) {
    Solution solution = Unmetered.solve(problem.equation(), mesh);
    return new EdgeCandidates(
        ReferenceSolution.of(solution).on(element), 0, 1, mesh.degree(element), 21, 0.7);
  }

  @Test
  void aSmoothElementIsRaised() {
    Problem problem = problem("root-1d:cells=2");
    Mesh mesh = problem.mesh().startingWith(e -> 3);
    Plan plan = new Plan(mesh);
    plan.setDegree(1, 4);
    EdgeCandidates edge = candidates(problem, mesh, 1);
    assertThat(edge.refinement(0)).containsExactly(4);
    assertThat(edge.rate()).isCloseTo(gain(problem, mesh, plan), withinPercentage(1e-2));
  }

  @Test
  void aSingularOneIsSplitAndThenInvestsInItsSingularHalf() {
    Problem problem = problem("root-1d:cells=2");
    Mesh mesh = problem.mesh().startingWith(e -> 5);
    EdgeCandidates edge = candidates(problem, mesh, 0);
    int[] competitive = edge.refinement(Double.POSITIVE_INFINITY);
    assertThat(competitive).containsExactly(5, 1);
    assertThat(edge.refinement(0)).containsExactly(6, 6);
    Plan plan = new Plan(mesh);
    plan.split(0, 1);
    plan.setChildDegree(0, 0, 5);
    plan.setChildDegree(0, 1, 1);
    assertThat(edge.rate()).isGreaterThanOrEqualTo((1 - 1e-8) * gain(problem, mesh, plan));
  }

  @Test
  void aPathRaisesTheWorstPiecesAndStopsWhereItNoLongerPays() {
    double[][] errors = {{0, 100, 20, 15}, {0, 30, 18, 1}};
    RefinementPath path =
        new RefinementPath(errors, new int[] {1, 1}, (piece, degree) -> degree, 0.7);
    // Its stations are (1,1), (2,1), (2,2) and (3,3), with the errors 130, 50, 38 and 16.
    assertThat(path.guaranteedRate(140, 1)).isEqualTo(45);
    assertThat(path.investment(20)).containsExactly(2, 1);
    assertThat(path.investment(11.5)).containsExactly(2, 2);
    assertThat(path.investment(10)).containsExactly(3, 3);
  }
}
