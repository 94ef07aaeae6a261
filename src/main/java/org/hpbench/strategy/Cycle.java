package org.hpbench.strategy;

import org.hpbench.adapt.Step;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;

/**
 * The targets of one cycle of T3S or ALTERNATE: p-refinement is to reach {@code reduction} times
 * the estimate at the cycle's start, and h-refinement before it γ times that. As in the program
 * behind the survey, no cycle aims below the run's own target.
 */
record Cycle(double gamma, double reduction) {
  static final Param<Double> GAMMA =
      Param.real(
          "gamma", 6, Range.atLeast(1), "The target of the h phase over that of the p phase.");
  static final Param<Double> REDUCTION =
      Param.real("reduction", 0.1, Range.open(0, 1), "The factor τ on the error in one cycle.");

  static Cycle of(Values values) {
    return new Cycle(values.get(GAMMA), values.get(REDUCTION));
  }

  double finalTarget(Step start) {
    return Math.max(reduction * start.indicators().estimate(), start.target());
  }
}
