package org.hpbench.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hpbench.reference.Hidden.EFFORT;
import static org.hpbench.reference.Hidden.NEVER_STOPS;

import java.util.Random;
import org.hpbench.adapt.Goal;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.mesh.RandomMeshes;
import org.hpbench.mesh.RandomQuadMeshes;
import org.hpbench.problem.Problem;
import org.hpbench.run.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures on meshes that have nothing in common with the reference's but the initial one. */
class OverlayTest {
  private static Plan halvings(Mesh mesh, Random random) {
    Plan plan = new Plan(mesh);
    for (int e = 0; e < mesh.size(); e++) {
      int kind = random.nextInt(12);
      if (kind < 2) {
        plan.setCut(e, Quad.halves(kind));
      }
      plan.split(e, kind < 3 ? random.nextInt(1, 3) : 0);
      if (random.nextInt(4) == 0) {
        plan.setDegree(e, Order.of(random.nextInt(1, 7), random.nextInt(1, 7)));
      }
    }
    return plan;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void agreesWithQuadratureOnRandomMeshes(int seed) {
    compareOnRandomMeshes(seed, "boundary-layer-mild:epsilon=0.2");
  }

  /** The layers make the reference split many quadrilaterals, and one way only. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void agreesWithQuadratureAtThinLayers(int seed) {
    compareOnRandomMeshes(seed, "boundary-layer-mild:epsilon=0.02");
  }

  /** The cells are distorted. They are quadrilaterals for an even seed. */
  private static void compareOnRandomMeshes(int seed, String key) {
    Random random = new Random(seed);
    boolean quads = seed % 2 == 0;
    Mesh mesh = quads ? RandomQuadMeshes.square(random) : RandomMeshes.square(random);
    Problem layers = Hidden.of(key).setting().create();
    Problem problem = new Problem(layers.equation(), mesh, layers.truth());
    Reference reference = Reference.compute(problem, 1e-3, 1000, NEVER_STOPS);
    ReferenceError error = reference.errorsOf(problem, NEVER_STOPS);
    Galerkin method = new Galerkin(problem.equation(), mesh.reference(), EFFORT);
    Solution solution = null;
    for (int step = 0; step < 5; step++) {
      solution = method.solve(mesh, solution);
      assertThat(error.absolute(solution))
          .as("step %d", step)
          .isCloseTo(Runs.trueError(problem, solution), withinPercentage(0.05));
      mesh = mesh.apply(quads ? halvings(mesh, random) : RandomMeshes.plan(mesh, random, 1, 6));
    }
  }

  @Test
  void measuresCellsHundredsOfLevelsDeep() {
    Hidden hidden = Hidden.of("power-1d");
    Problem problem = hidden.create();
    ReferenceError error = hidden.reference(1e-5, 1000).errorsOf(problem, NEVER_STOPS);
    Problem truth = hidden.setting().create();
    int[] deepest = {0};
    hidden.run(
        problem,
        "auto",
        new Goal(2e-5, false, 40, 5000),
        solution -> {
          deepest[0] = Math.max(deepest[0], solution.mesh().maxLevel());
          assertThat(error.absolute(solution))
              .isCloseTo(Runs.trueError(truth, solution), withinPercentage(1));
        });
    assertThat(deepest[0]).isGreaterThan(130);
  }

  @Test
  void aCutOffTheMiddleHasNoError() {
    Hidden hidden = Hidden.of("analytic:element=quad");
    Problem problem = hidden.create();
    ReferenceError error = hidden.reference(1e-2, 1000).errorsOf(problem, NEVER_STOPS);
    Galerkin method = new Galerkin(problem.equation(), Quad.CELL, EFFORT);
    Plan plan = new Plan(problem.mesh());
    plan.split(1, 1);
    assertThat(error.absolute(method.solve(problem.mesh().apply(plan), null))).isPositive();
    plan.setCut(1, Quad.cut(0.3, 0.5));
    assertThat(error.absolute(method.solve(problem.mesh().apply(plan), null))).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"radical-grid", "geometric-grid"})
  void aGridOfItsOwnHasNoError(String strategy) {
    Hidden hidden = Hidden.of("power-1d");
    assertThat(hidden.measure(hidden.reference(1e-1, 1000), strategy, new Goal(0, false, 2, 1000)))
        .hasSize(3)
        .allSatisfy(error -> assertThat(error).isNaN());
  }
}
