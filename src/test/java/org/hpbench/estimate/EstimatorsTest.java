package org.hpbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hpbench.fem.PlaneWave;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Unmetered;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.mesh.RandomMeshes;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.run.Runs;

class EstimatorsTest {
  private static Problem problem(String key) {
    return Problems.CATALOG.parse(key).create();
  }

  @Property(tries = 30, seed = "1")
  void allVanishOnASolutionThatIsInTheSpace(
      @ForAll long seed, @ForAll boolean flat, @ForAll @IntRange(min = 1, max = 4) int degree) {
    Random random = new Random(seed);
    Mesh initial = flat ? RandomMeshes.interval(random) : RandomMeshes.square(random);
    Mesh mesh = RandomMeshes.adapted(initial, random, degree + 1, degree + 3);
    PlaneWave equation =
        new PlaneWave(flat ? 1 : 2, degree, random.nextInt(2), random.nextInt(2), 3);
    Solution solution = Unmetered.solve(equation, mesh);
    for (Estimator estimator :
        List.of(
            EquilibratedResidual.ESTIMATOR,
            new ResidualEstimator(),
            new ReferenceEstimator(),
            HierarchicalEstimate.ESTIMATOR,
            PredictedReductions.ESTIMATOR)) {
      assertThat(estimator.estimate(solution).estimate()).isLessThan(1e-8);
    }
    for (int e = 0; e < mesh.size(); e++) {
      assertThat(BisectionEstimate.of(solution, e)).isLessThan(1e-10);
    }
  }

  @Property(tries = 200, seed = "2")
  void theResidualEstimateBoundsTheErrorOnIntervals(@ForAll long seed) {
    Random random = new Random(seed);
    String key =
        switch (random.nextInt(3)) {
          case 0 ->
              "kink-1d:alpha="
                  + (2 + 2 * random.nextDouble())
                  + ",beta="
                  + (random.nextDouble() - 0.5);
          case 1 -> "layer-1d:epsilon=" + Math.pow(10, -1 - 3 * random.nextDouble());
          default -> "power-1d:alpha=" + (1.6 + 0.3 * random.nextDouble());
        };
    Problem problem = problem(key);
    Solution solution =
        Unmetered.solve(problem.equation(), RandomMeshes.adapted(problem.mesh(), random, 1, 6));
    assertThat(new ResidualEstimator().estimate(solution).estimate())
        .as(key)
        .isGreaterThan(Runs.trueError(problem, solution));
  }

  @Example
  void theResidualEstimateIsExactForAnErrorOfTheNextDegree() {
    Problem problem = problem("power-1d:alpha=4,cells=3");
    Solution solution = Unmetered.solve(problem.equation(), problem.mesh().startingWith(e -> 3));
    assertThat(new ResidualEstimator().estimate(solution).estimate())
        .isCloseTo(Runs.trueError(problem, solution), withinPercentage(1e-8));
  }

  /**
   * The boundary data is zero and the source smooth, so the bound needs no term for oscillation.
   */
  @Property(tries = 30, seed = "3")
  void theEquilibratedEstimateIsASharpUpperBound(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = problem("analytic:a=2,cells=3");
    Mesh mesh = RandomMeshes.adapted(problem.mesh(), random, 1 + random.nextInt(4), 5);
    Solution solution = Unmetered.solve(problem.equation(), mesh);
    assertThat(
            EquilibratedResidual.ESTIMATOR.estimate(solution).estimate()
                / Runs.trueError(problem, solution))
        .isBetween(0.999, 2.5);
  }

  @Example
  void theHierarchicalEstimateIsExactOnIntervalsForAnErrorOfTwoMoreDegrees() {
    Problem problem = problem("power-1d:alpha=5,cells=3");
    Solution solution = Unmetered.solve(problem.equation(), problem.mesh().startingWith(e -> 3));
    assertThat(HierarchicalEstimate.ESTIMATOR.estimate(solution).estimate())
        .isCloseTo(Runs.trueError(problem, solution), withinPercentage(1e-8));
  }

  @Property(tries = 20, seed = "4")
  void theHierarchicalEstimateIsSharpOnIrregularMeshes(@ForAll long seed, @ForAll boolean quad) {
    Random random = new Random(seed);
    Problem problem = problem("wave-front:alpha=3,cells=3" + (quad ? ",element=quad" : ""));
    Mesh mesh = RandomMeshes.adapted(problem.mesh(), random, 1 + random.nextInt(4), 5);
    Solution solution = Unmetered.solve(problem.equation(), mesh);
    assertThat(
            HierarchicalEstimate.ESTIMATOR.estimate(solution).estimate()
                / Runs.trueError(problem, solution))
        .isBetween(quad ? 0.4 : 0.7, 1.3);
  }

  @Example
  void everyEstimatorUsesTheWholeOperator() {
    for (String problem :
        List.of(
            "boundary-layer-mild",
            "oscillatory-mild:alpha=0.3",
            "elasticity-mode-2",
            "kellogg:tau=0.5")) {
      for (String estimator :
          List.of(
              "neumann", "equilibrated", "reference", "predicted", "hierarchical", "residual")) {
        assertThat(
                Runs.last(
                        Runs.toTolerance(
                            problem, "adaptive-h:degree=2,estimator=" + estimator, 5e-3))
                    .effectivity())
            .as("%s %s", problem, estimator)
            .isBetween(0.5, estimator.equals("residual") ? 8.0 : 3.0);
      }
    }
  }

  private static double gain(Problem problem, Solution coarse, Plan plan) {
    double fine = Unmetered.solve(problem.equation(), coarse.mesh().apply(plan)).norm();
    return Math.sqrt(fine * fine - coarse.norm() * coarse.norm());
  }

  @Example
  void theReferenceEstimateIsTheGainInEnergy() {
    Problem problem = problem("square-corners");
    Mesh mesh = RandomMeshes.adapted(problem.mesh(), new Random(4), 1, 4);
    Plan plan = new Plan(mesh);
    for (int e = 0; e < mesh.size(); e++) {
      plan.split(e, 1);
      plan.setDegree(e, mesh.degree(e) + 1);
    }
    Solution coarse = Unmetered.solve(problem.equation(), mesh);
    assertThat(new ReferenceEstimator().estimate(coarse).estimate())
        .isCloseTo(gain(problem, coarse, plan), withinPercentage(1e-6));
  }

  /**
   * On two triangles with zero boundary values, the pair's problem is the global one. Above degree
   * 1, the new Lagrange functions span only a part of the refined space.
   */
  @Property
  void theBisectionEstimateIsAtMostTheChangeThatBisectingMakes(
      @ForAll @IntRange(min = 1, max = 7) int degree) {
    Problem problem = problem("square-corners:cells=1");
    Solution coarse = Unmetered.solve(problem.equation(), problem.mesh().startingWith(e -> degree));
    Plan plan = new Plan(coarse.mesh());
    plan.split(0, 1);
    double change = gain(problem, coarse, plan);
    assertThat(BisectionEstimate.of(coarse, 0) / change)
        .isBetween(degree == 1 ? 1 - 1e-9 : 0.3, 1 + 1e-9);
    assertThat(Math.sqrt(PredictedReductions.of(coarse).bySplitting(0).reduction()) / change)
        .isCloseTo(1, within(1e-6));
  }
}
