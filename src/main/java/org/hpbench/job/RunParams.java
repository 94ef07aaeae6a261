package org.hpbench.job;

import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.run.Limits;

/** What ends a run. Job files and the command line read these values by the same rules. */
public final class RunParams {
  public static final Param<Double> TOLERANCE =
      Param.real("tolerance", 1e-4, Range.atLeast(0), "The bound that the estimate must meet");
  public static final Param<Integer> MAX_DOFS =
      Param.integer(
          "max-dofs", Math.toIntExact(Limits.DEFAULT.maxDofs()), 1, 2_000_000_000, "Limit on dofs");
  public static final Param<Integer> MAX_STEPS =
      Param.integer("max-steps", Limits.DEFAULT.maxSteps(), 0, 1_000_000, "Limit on refinements");
  public static final Param<Double> MAX_SECONDS =
      Param.real("max-seconds", Limits.DEFAULT.maxSeconds(), Range.above(0), "Limit on time");

  private RunParams() {}
}
