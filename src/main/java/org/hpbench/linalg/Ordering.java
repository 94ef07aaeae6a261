package org.hpbench.linalg;

/**
 * Chooses how a system is eliminated, from its pattern alone. Minimum fill is the rule. It does
 * badly on large regular meshes of quadrilaterals, so a dissection may take its place.
 */
final class Ordering {
  /** Flops per block below which a second ordering would cost more than it can save. */
  private static final double WORTHWHILE = 10_000;

  /** Times unknowns^1.5, a little more than the flops of a dissected square grid. */
  private static final double REGULAR = 25;

  /** A dissection in the plane takes at least about so many flops per cubed separator size. */
  private static final double FLOPS_PER_CUBE = 6;

  private final WorkMeter meter;
  private final MinimumFill greedy;

  Ordering(WorkMeter meter) {
    this.meter = meter;
    greedy = new MinimumFill(meter);
  }

  /** The result is valid until the next call. */
  Elimination choose(ElementSystem system, Incidence incidence) {
    greedy.order(system, incidence);
    long flops = greedy.flops();
    double n = system.unknowns();
    if (flops <= WORTHWHILE * system.blocks || flops <= REGULAR * n * Math.sqrt(n)) {
      return greedy;
    }
    Dissection dissection = new Dissection(system, incidence, meter);
    if (!dissection.run(flops / FLOPS_PER_CUBE)) {
      return greedy;
    }
    Elimination dissected = new EliminationTree(system, incidence, dissection.order, meter);
    return dissected.flops() < flops ? dissected : greedy;
  }
}
