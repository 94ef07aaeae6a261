package org.hpbench.strategy;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.estimate.EquilibratedResidual;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;
import org.hpbench.strategy.nlp.MeshProgram;

/**
 * NLP, section 4.7 of Mitchell and McClain's survey, after Patra and Gupta. It finds the real
 * levels and degrees that minimise the unknowns (10), subject to a predicted error of a quarter of
 * the estimate (11), to neighbours' levels that differ by at most 1 (12), and to bounds on each
 * change (13) to (16). Then it rounds them. The prediction uses the regularity of {@link Next3p},
 * except on quadrilaterals, which the survey does not treat.
 *
 * <p>Our choices: m - 1 is kept between {@code min-rate} and {@code max-rate}, since at 0 nothing
 * would seem to help; where the bounds put the target out of reach, as at a strong singularity, the
 * least reachable squared error is added to the target's square; elements merge only where a whole
 * group is to lose a level; there is no highest level but that of doubles; (12) is left out for
 * neighbours that break it already, and on quadrilaterals, whose nodes may hang to any depth.
 * Rounding can undo every change that matters, step after step; so if it refines none of the marked
 * elements with at least half the largest indicator, those are rounded up. The program selects the
 * elements, so the marker is {@code all}; another one restricts refinement further.
 */
record NonlinearProgramming(Values values) implements Strategy {
  private static final Param<Double> REDUCTION =
      Param.real("reduction", 0.25, Range.open(0, 1), "The factor on the error in one step.");
  private static final Param<Integer> MAX_SPLITS =
      Param.integer("max-splits", 5, 1, 10, "The most levels that an element gains in a step.");
  private static final Param<Integer> MAX_RAISES =
      Param.integer("max-raises", 2, 0, 20, "The most degrees that an element gains in a step.");
  private static final Param<Integer> MAX_MERGES =
      Param.integer("max-merges", 1, 0, 1, "The most levels that coarsening takes in a step.");
  private static final Param<Integer> MAX_LOWERINGS =
      Param.integer("max-lowerings", 1, 0, 20, "The most degrees that coarsening takes in a step.");
  private static final Param<Double> MIN_RATE =
      Param.real("min-rate", 0.1, Range.openClosed(0, 1), "The least m - 1 that is believed.");
  private static final Param<Double> MAX_RATE =
      Param.real("max-rate", 10, Range.closed(1, 100), "The greatest m - 1 that is believed.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("nlp", "Optimises all levels and degrees at once, by nonlinear programming.")
          .parameters(
              REDUCTION, MAX_SPLITS, MAX_RAISES, MAX_MERGES, MAX_LOWERINGS, MIN_RATE, MAX_RATE)
          .marker("all")
          .withOwnCoarsening()
          .runsOn("interval, triangle, quad (method=galerkin)")
          .define(NonlinearProgramming::new)
          .groups("survey");

  @Override
  public boolean needsGalerkin() {
    return true;
  }

  @Override
  public Plan plan(Step step) {
    Mesh mesh = step.mesh();
    double target =
        values.get(REDUCTION) * values.get(REDUCTION) * step.indicators().sumOfSquares();
    MeshProgram.Optimum optimum =
        program(step)
            .solve(mesh.reference().dimension(), target, step.solution().effort()::checkpoint);
    int[] gained = new int[mesh.size()];
    int[] degrees = new int[mesh.size()];
    Arrays.setAll(gained, e -> round(optimum.level(e) / doublings(mesh)) - mesh.cell(e).level());
    Arrays.setAll(degrees, e -> round(optimum.degree(e)));
    IntPredicate refined = e -> gained[e] > 0 || degrees[e] > mesh.degree(e);
    int[] largest =
        step.mark().stream()
            .filter(e -> step.indicators().reaches(e, step.indicators().largest() / 2))
            .toArray();
    if (Arrays.stream(largest).noneMatch(refined)) {
      for (int e : largest) {
        boolean raises = optimum.degree(e) > mesh.degree(e) + 1e-3;
        gained[e] = raises ? 0 : 1;
        degrees[e] = mesh.degree(e) + (raises ? 1 : 0);
      }
    }
    Plan plan =
        step.refineMarked(
            e ->
                !refined.test(e)
                    ? Move.STAY
                    : gained[e] > 0
                        ? Move.split(gained[e], degrees[e])
                        : Move.toDegree(degrees[e]));
    for (int e = 0; e < mesh.size(); e++) {
      if (gained[e] <= 0 && degrees[e] < mesh.degree(e)) {
        plan.setDegree(e, degrees[e]);
      }
      // The optimal degree holds also where conformity adds a split.
      for (int child = 0; plan.splits(e) == 0 && child < mesh.reference().childCount(); child++) {
        plan.setChildDegree(e, child, plan.degree(e));
      }
    }
    for (int[] group : mesh.mergeableGroups()) {
      if (Arrays.stream(group).allMatch(e -> gained[e] < 0)) {
        plan.merge(group);
      }
    }
    return plan;
  }

  /** Just off one half, where active neighbour constraints put whole chains of levels. */
  private static int round(double value) {
    return (int) Math.floor(value + 0.5001);
  }

  /** A level of the program doubles the elements, and one of quadrilaterals quadruples them. */
  private static int doublings(Mesh mesh) {
    return mesh.reference().childCount() / 2;
  }

  private MeshProgram program(Step step) {
    Mesh mesh = step.mesh();
    EquilibratedResidual residual = EquilibratedResidual.of(step.solution());
    boolean coarsens = Recipe.coarsens(values) && step.mayCoarsen();
    // The survey's fit, made for triangles, takes many smooth quadrilaterals for singular.
    boolean overall = mesh.mayHang();
    MeshProgram program = new MeshProgram(mesh.size());
    for (int e = 0; e < mesh.size(); e++) {
      int level = mesh.cell(e).level();
      int p = mesh.degree(e);
      double highest = values.get(MAX_RATE);
      double fitted =
          overall ? residual.overallRate(e, highest) : residual.convergenceRate(e, highest);
      double rate = Math.max(values.get(MIN_RATE), fitted);
      program.setElement(
          e,
          doublings(mesh) * level,
          p,
          step.indicators().square(e),
          2 * Math.min(p, rate) / mesh.reference().dimension(),
          2 * rate,
          doublings(mesh) * (coarsens ? Math.max(1, level - values.get(MAX_MERGES)) : level),
          doublings(mesh) * (step.canSplit(e) ? level + values.get(MAX_SPLITS) : level),
          coarsens ? Math.max(1, p - values.get(MAX_LOWERINGS)) : p,
          Math.min(step.maxDegree(), p + values.get(MAX_RAISES)));
      for (int side = 0; side < mesh.reference().sides(); side++) {
        int neighbour = mesh.neighbour(e, side);
        // Intervals, and unmatched triangles, can be further apart without any harm.
        if (!mesh.mayHang()
            && neighbour > e
            && Math.abs(mesh.cell(neighbour).level() - level) <= 1) {
          program.addNeighbours(e, neighbour);
        }
      }
    }
    return program;
  }
}
