package org.hpbench.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/**
 * The tolerances that a job may choose for its accuracies: twelve to a decade, rounded to three
 * digits. They include the rungs of the ladders with 1, 2, 3, 4 or 6 to a decade, so those share
 * runs.
 */
public final class ToleranceGrid {
  public static final int PER_DECADE = 12;

  /** Some estimators overstate the error a thousandfold. */
  public static final int LOOSEST = -6 * PER_DECADE;

  /** A run to this tolerance ends at the level of rounding errors. */
  public static final int TIGHTEST = 15 * PER_DECADE;

  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final double[] TOLERANCES =
      IntStream.rangeClosed(LOOSEST, TIGHTEST)
          .mapToDouble(rung -> rounded(StrictMath.pow(10, -(double) rung / PER_DECADE)))
          .toArray();

  private ToleranceGrid() {}

  /** To three digits, so that it can be typed into {@code solve}. */
  public static double rounded(double tolerance) {
    return Double.parseDouble(new BigDecimal(tolerance).round(THREE_DIGITS).toString());
  }

  /** Rung 0 is 1, and higher rungs are tighter. */
  public static double tolerance(int rung) {
    return TOLERANCES[rung - LOOSEST];
  }

  /** The loosest rung at or below a number; the tightest if there is none. */
  public static int rungAtOrBelow(double bound) {
    int rung = LOOSEST;
    while (rung < TIGHTEST && tolerance(rung) > bound) {
      rung++;
    }
    return rung;
  }

  /** Whether no job would choose a tighter tolerance. */
  public static boolean isLast(double tolerance) {
    return tolerance > 0 && tolerance <= tolerance(TIGHTEST);
  }

  /** The next tighter tolerance, or the same one at the end of the grid. */
  static double after(double tolerance) {
    return Math.min(tolerance, tolerance(rungAtOrBelow(Math.nextDown(tolerance))));
  }
}
