package org.hpbench.strategy;

import org.hpbench.adapt.Scheme;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.strategy.auto.NearBest;
import org.hpbench.strategy.auto.Settings;

/**
 * Our own strategy, for the user who does not want to choose. Each step picks, among all meshes
 * near the present one, that which minimises Σ e(K, p) + λ N. Here e(K, p) is the squared error
 * that degree p is expected to leave on cell K, N counts the unknowns, and the price λ is set to
 * meet the step's aim. It is near-best tree approximation in the spirit of Binev's, applied to the
 * solution and the corrections of the hierarchical estimate. The method is in {@code docs/auto.md},
 * and {@link NearBest} is the place to start reading.
 *
 * <p>Only marked elements are split or raised, but for what conformity, hanging nodes and stacks of
 * thin cells need. Where the forecast sees nothing to gain, they are raised all the same, or split
 * at the highest degree.
 */
final class Auto {
  private static final Param<Double> REDUCTION =
      Param.real(
          "reduction", 0.03, Range.open(0, 1), "The factor on the error that a step aims at.");
  private static final Param<Double> GROWTH =
      Param.real(
          "growth",
          4,
          Range.above(1),
          "The largest factor on the unknowns in one step, beside 300 more.");
  private static final Param<Double> OVERSHOOT =
      Param.real(
          "overshoot",
          1.2,
          Range.above(1),
          "By what factor the mesh is grown past the tolerance, before it is cut back.");
  private static final Param<Integer> REACH =
      Param.integer(
          "reach",
          2,
          0,
          8,
          "How many degrees are extrapolated, beyond the two that are estimated.");
  private static final Param<Double> GRADING =
      Param.real(
          "grading",
          2.5,
          Range.closed(0, 100),
          "The levels that a step may add at a point that looks singular, per level at which it"
              + " has looked so. With 0, such points are not looked for.");
  private static final Param<Double> ONE_WAY_RATIO =
      Param.real(
          "one-way-ratio",
          10,
          Range.above(1),
          "The ratio of squared errors from which a quadrilateral is halved in the worse"
              + " direction, and not in the longer.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("auto", "Picks the mesh with the least forecast error for its unknowns.")
          .parameters(REDUCTION, GROWTH, OVERSHOOT, REACH, GRADING, ONE_WAY_RATIO)
          .estimator("hierarchical")
          .marker("all")
          .degree(2)
          .withOwnCoarsening()
          .runsOn("interval, triangle, quad (method=galerkin)")
          .define(
              values ->
                  new NearBest(
                      new Settings(
                          values.get(REDUCTION),
                          values.get(GROWTH),
                          values.get(OVERSHOOT),
                          values.get(REACH),
                          values.get(GRADING),
                          values.get(ONE_WAY_RATIO),
                          Recipe.coarsens(values))));

  private Auto() {}
}
