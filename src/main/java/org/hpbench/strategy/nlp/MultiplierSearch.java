package org.hpbench.strategy.nlp;

import java.util.function.IntToDoubleFunction;

/**
 * Finds the multiplier λ at which the minimiser of the Lagrangian uses up the allowed error.
 *
 * <p>Errors² are counted as the excess over the least achievable. The Lagrangian is strictly convex
 * in the logarithms of each element's cost and error, so the excess falls continuously with λ even
 * where the minimiser is not unique. A minimiser within the allowance costs at most λ (allowance -
 * excess) more than the optimum, and that duality gap is what ends the search.
 */
final class MultiplierSearch {
  private static final double RELATIVE_GAP = 1e-7;
  private static final double RESOLUTION = 1e-14;

  /** Of ln excess against ln λ. An element within its bounds has -rate / (1 + rate). */
  private static final double TYPICAL_SLOPE = -0.7;

  private final int size;
  private final Lagrangian lagrangian;
  private final Levels levels;
  private double cost;
  private double excess;

  MultiplierSearch(ElementModel[] models, Graph graph, double costExponent, Pacer pacer) {
    size = models.length;
    lagrangian = new Lagrangian(models, costExponent, pacer);
    levels = new Levels(models, graph, lagrangian, pacer);
  }

  MeshProgram.Optimum solve(double targetSquare) {
    double least = 0;
    for (int e = 0; e < size; e++) {
      least += lagrangian.leastErrorSquare(e, levels.highest(e));
    }
    boolean feasible = least <= targetSquare;
    double allowance = feasible ? targetSquare - least : targetSquare;
    IntToDoubleFunction chosen = levels::lowest;
    measure(chosen);
    if (excess > allowance) {
      search(allowance);
      chosen = levels::level;
    }
    double[] level = new double[size];
    double[] degree = new double[size];
    for (int e = 0; e < size; e++) {
      level[e] = chosen.applyAsDouble(e);
      degree[e] = lagrangian.degree(e, lagrangian.bestQ(e, level[e]));
    }
    return new MeshProgram.Optimum(level, degree, cost, least + excess, feasible);
  }

  /** The secant method for ln excess in ln λ, with bisection whenever it is slow or undefined. */
  private void search(double allowance) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double previous = Double.NaN;
    double previousLogExcess = Double.NaN;
    double lastStep = Double.POSITIVE_INFINITY;
    double stepBefore = Double.POSITIVE_INFINITY;
    double reach = 4;
    // At the optimum, λ error² and the cost are of one order in every element within its bounds.
    double x = Math.log(4 * cost) - Math.log(Math.max(allowance, Double.MIN_VALUE));
    while (true) {
      minimiseAt(x);
      double window = Math.exp(Math.log(RELATIVE_GAP * cost) - x);
      if (excess > allowance) {
        below = x;
      } else if (allowance - excess <= window) {
        return;
      } else {
        above = x;
      }
      if (above - below <= RESOLUTION * Math.max(1, Math.abs(x))) {
        minimiseAt(above);
        return;
      }
      double logExcess = Math.log(excess);
      double aim = Math.log(allowance - Math.min(window, allowance) / 2);
      double slope =
          Double.isNaN(previous) ? TYPICAL_SLOPE : (logExcess - previousLogExcess) / (x - previous);
      double step = (aim - logExcess) / slope;
      boolean inside = x + step > below && x + step < above;
      if (Double.isInfinite(above - below)) {
        if (!inside || Math.abs(step) > reach) {
          step = excess > allowance ? reach : -reach;
          reach *= 2;
        }
      } else if (!inside || Math.abs(step) > stepBefore / 2) {
        step = (below + above) / 2 - x;
      }
      previous = x;
      previousLogExcess = logExcess;
      stepBefore = lastStep;
      lastStep = Math.abs(step);
      x += step;
    }
  }

  private void minimiseAt(double logMultiplier) {
    lagrangian.setLogMultiplier(logMultiplier);
    levels.minimise();
    measure(levels::level);
  }

  private void measure(IntToDoubleFunction levelOf) {
    cost = 0;
    excess = 0;
    for (int e = 0; e < size; e++) {
      double level = levelOf.applyAsDouble(e);
      double q = lagrangian.bestQ(e, level);
      cost += lagrangian.cost(e, level, q);
      excess += lagrangian.excess(e, level, q, levels.highest(e));
    }
  }
}
