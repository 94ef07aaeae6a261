package org.hpbench.strategy.auto;

import java.util.Objects;
import org.hpbench.strategy.auto.Selection.Choice;

/**
 * Finds the price at which a selection just meets an error, or just keeps to a cost if that binds
 * first. Prices lie on a fixed ladder, so that rounding errors do not change the mesh.
 */
final class PriceSearch {
  private static final double RUNG = Math.log(2) / 8;
  private static final int MOST_TRIES = 30;

  /** An aim that the price has not bracketed after this many ever longer jumps is out of reach. */
  private static final int MOST_JUMPS = 7;

  /**
   * @param miss by the logarithm of what factor the price seems too low
   */
  private record Trial(int rung, Choice choice, double miss) {}

  private PriceSearch() {}

  /**
   * @param presentCost that of the present mesh, for a first guess
   * @param isClose whether to come within about 10% of the squared error, or within 40%
   */
  static Choice find(
      Selection selection, double error, double cost, double presentCost, boolean isClose) {
    double slack = isClose ? 0.06 : 0.25;
    int rung = (int) Math.round(Math.log(3 * error / presentCost) / RUNG);
    Trial rich = null;
    Trial poor = null;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Choice choice = selection.at(Math.exp(rung * RUNG));
      // Roughly, the error goes with the price, and the cost with its inverse cube root.
      double miss =
          Math.max(
              Math.log(error / choice.error()) - slack, 3 * Math.log(choice.cost() / cost) + slack);
      if (Math.abs(miss) <= slack) {
        return choice;
      }
      Trial trial = new Trial(rung, choice, Math.min(20, miss));
      rich = miss > 0 ? trial : rich;
      poor = miss > 0 ? poor : trial;
      if (rich == null || poor == null) {
        if (tries == MOST_JUMPS) {
          break;
        }
        double jump = Math.min(100, Math.abs(trial.miss) / RUNG * (1 + tries) + 1 + tries * tries);
        rung += (int) Math.copySign(jump, miss);
      } else if (poor.rung - rich.rung > 1) {
        double share = Math.max(0.2, Math.min(0.8, rich.miss / (rich.miss - poor.miss)));
        int gap = poor.rung - rich.rung;
        rung = rich.rung + Math.max(1, Math.min(gap - 1, (int) Math.round(share * gap)));
      } else {
        break;
      }
    }
    return rich != null && (poor == null || rich.choice.cost() <= cost)
        ? rich.choice
        : Objects.requireNonNull(poor).choice;
  }
}
