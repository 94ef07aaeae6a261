package org.hpbench.strategy;

import java.util.Arrays;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.estimate.Indicators;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Values;

/**
 * T3S, section 4.5 of Mitchell and McClain's survey, after Oden, Patra and Feng. After any uniform
 * refinements, it repeats two steps, with the targets of {@link Cycle} and the declared regularity
 * m, μ = min(p, m - 1).
 *
 * <p>The h step gives an element n = (η² N / target²)^(1/(βμ+1)) children, N = Σ n, by ⌊0.5 + log₂
 * n⌋ splits if n ≥ 2; β is 2 over the dimension, and the logarithm is to base 4 on quadrilaterals.
 * The p step sets the degree to p (η √N / target)^(1/(m-1)).
 *
 * <p>Our choices: that degree is rounded up, since rounding to the nearest would never raise a
 * smooth element, whose m is infinite; an element that has the highest degree already is split once
 * instead; a step that would change nothing is skipped; where the estimate is above the root of the
 * summed squared indicators, both targets shrink by that ratio, or the run could stall short of its
 * tolerance. The formulas select the elements, so the marker is {@code all}; another one restricts
 * them further.
 */
final class TexasThreeStep implements Strategy {
  private static final Param<Integer> UNIFORM =
      Param.integer("uniform-steps", 0, 0, 40, "Uniform splits before the first cycle.");
  private static final Param<Integer> ITERATIONS =
      Param.integer("iterations", 5, 1, 1000, "Fixed-point iterations for the number of children.");
  private static final Param<Integer> MAX_SPLITS =
      Param.integer("max-splits", 3, 1, 10, "The most splits of an element in one step.");
  private static final Param<Integer> MAX_RAISES =
      Param.integer("max-raises", 3, 1, 20, "The most degrees added to an element in one step.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("t3s", "Texas three-step: one predicted h step, then one predicted p step.")
          .parameters(Cycle.GAMMA, Cycle.REDUCTION, UNIFORM, ITERATIONS, MAX_SPLITS, MAX_RAISES)
          .usingSingularities()
          .marker("all")
          .withoutCoarsening()
          .define(TexasThreeStep::new)
          .aliases("texas-3-step")
          .groups("survey");

  private final Values values;
  private final Cycle cycle;
  private boolean raisesNext;
  private double target;

  private TexasThreeStep(Values values) {
    this.values = values;
    cycle = Cycle.of(values);
  }

  @Override
  public Plan plan(Step step) {
    if (step.number() < values.get(UNIFORM)) {
      Plan plan = new Plan(step.mesh());
      for (int e = 0; e < step.mesh().size(); e++) {
        plan.split(e, 1);
      }
      return plan;
    }
    if (raisesNext) {
      raisesNext = false;
      Plan plan = step.refineMarked(e -> raise(step, e));
      if (plan.refinesAny()) {
        return plan;
      }
    }
    Indicators indicators = step.indicators();
    double seen = Math.min(1, Math.sqrt(indicators.sumOfSquares()) / indicators.estimate());
    target = seen * cycle.finalTarget(step);
    double[] children = children(step, cycle.gamma() * target);
    Plan plan = step.refineMarked(e -> split(step, e, children[e]));
    raisesNext = plan.refinesAny();
    return raisesNext ? plan : step.refineMarked(e -> raise(step, e));
  }

  private double[] children(Step step, double intermediate) {
    Mesh mesh = step.mesh();
    double[] exponents = new double[mesh.size()];
    for (int e = 0; e < mesh.size(); e++) {
      double mu = Math.min(mesh.degree(e), step.declaredRegularity(mesh.cell(e)) - 1);
      exponents[e] = 1 / (2 * mu / mesh.reference().dimension() + 1);
    }
    double[] children = new double[mesh.size()];
    double total = mesh.size();
    for (int iteration = 0; iteration < values.get(ITERATIONS); iteration++) {
      double factor = total / (intermediate * intermediate);
      Arrays.setAll(children, e -> Math.pow(step.indicators().square(e) * factor, exponents[e]));
      total = Arrays.stream(children).sum();
    }
    return children;
  }

  private Move split(Step step, int e, double children) {
    if (children < 2 || !step.canSplit(e)) {
      return Move.STAY;
    }
    int splits =
        (int) Math.floor(0.5 + Math.log(children) / Math.log(step.mesh().reference().childCount()));
    return Move.split(Math.min(splits, values.get(MAX_SPLITS)), step.mesh().degree(e));
  }

  private Move raise(Step step, int e) {
    double excess = step.indicators().get(e) * Math.sqrt(step.mesh().size()) / target;
    if (excess <= 1) {
      return Move.STAY;
    }
    if (!step.canRaise(e)) {
      return step.split(e);
    }
    int p = step.mesh().degree(e);
    double wanted = p * Math.pow(excess, 1 / (step.declaredRegularity(step.mesh().cell(e)) - 1));
    int highest = Math.min(p + values.get(MAX_RAISES), step.maxDegree());
    return Move.toDegree((int) Math.min(highest, Math.max(p + 1, Math.ceil(wanted))));
  }
}
