package org.hpbench.strategy;

import java.util.ArrayList;
import java.util.List;

/**
 * Demkowicz's path of the biggest subelement error. From given degrees on the pieces of a refined
 * edge or element, it raises again and again the pieces whose error is near the largest, until each
 * has the degree of the reference solution.
 */
final class RefinementPath {
  private final List<int[]> degrees = new ArrayList<>();
  private final List<Double> errors = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();

  /** The number of unknowns that a piece has at a degree. */
  @FunctionalInterface
  interface Cost {
    double of(int piece, int degree);
  }

  /**
   * @param pieceErrors for each piece, its squared error at each degree up to its highest
   * @param nearness the fraction of the largest error from which a piece is raised too
   */
  RefinementPath(double[][] pieceErrors, int[] start, Cost cost, double nearness) {
    int[] current = start.clone();
    for (boolean raised = true; raised; ) {
      double error = 0;
      double unknowns = 0;
      double largest = 0;
      for (int k = 0; k < current.length; k++) {
        error += pieceErrors[k][current[k]];
        unknowns += cost.of(k, current[k]);
        if (current[k] + 1 < pieceErrors[k].length) {
          largest = Math.max(largest, pieceErrors[k][current[k]]);
        }
      }
      degrees.add(current.clone());
      errors.add(error);
      costs.add(unknowns);
      raised = false;
      for (int k = 0; k < current.length && largest > 0; k++) {
        if (current[k] + 1 < pieceErrors[k].length
            && pieceErrors[k][current[k]] >= (nearness - 1e-9) * largest) {
          current[k]++;
          raised = true;
        }
      }
    }
  }

  /** The best fall in squared error per added unknown, from the unrefined state to any station. */
  double guaranteedRate(double error, double cost) {
    double rate = 0;
    for (int k = 0; k < errors.size(); k++) {
      if (costs.get(k) > cost) {
        rate = Math.max(rate, (error - errors.get(k)) / (costs.get(k) - cost));
      }
    }
    return rate;
  }

  /** The degrees at the station up to which investing pays at least the given rate. */
  int[] investment(double rate) {
    int best = 0;
    for (int k = 1; k < errors.size(); k++) {
      if (errors.get(best) - errors.get(k) > rate * (costs.get(k) - costs.get(best))) {
        best = k;
      }
    }
    return degrees.get(best);
  }
}
