package org.hpbench.problem.file;

import org.hpbench.param.BadInputException;
import org.hpbench.pde.Field;

/**
 * A user's diffusion, as its xx, xy and yy, checked wherever it is evaluated. It must be positive
 * definite, except that it may vanish on a curve or at a point, as it does on an axis of symmetry.
 * For one thread.
 */
public final class Diffusion {
  /** Within this share of the domain's size from a zero, it must be positive again. */
  private static final double REACH = 1e-4;

  /** Rounding may make a zero negative, by this share of the value at that distance. */
  private static final double ROUNDING = 1e-7;

  /** Likewise by what this many units in the last place of the position change. */
  private static final double ULPS = 16;

  private static final int DIRECTIONS = 8;

  private final Field entries;
  private final String label;
  private final double reach;
  private final double[] near = new double[3];

  public Diffusion(Field entries, String label, Domain domain) {
    this.entries = entries;
    this.label = label;
    reach = REACH * domain.size;
  }

  /** Sets the three entries, and tells whether they are definite, or else on a zero. */
  public boolean at(double x, double y, double[] a) {
    entries.at(x, y, a);
    if (a[0] > 0 && a[2] > 0 && a[1] / a[0] * a[1] < a[2]) {
      return true;
    }
    double nearby = largestNearby(x, y);
    double slack = ROUNDING + ULPS * Math.ulp(Math.abs(x) + Math.abs(y)) / reach;
    if (!(nearby > 0 && leastEigenvalue(a) >= -slack * nearby)) {
      throw FormulaField.fault(label + " is not positive" + (a[1] == 0 ? "" : " definite"), x, y);
    }
    a[0] = Math.max(0, a[0]);
    a[2] = Math.max(0, a[2]);
    return false;
  }

  /**
   * The reaction at a point. Where the diffusion vanishes it may be infinite, as m²/r is on an
   * axis, and then counts as 0: only fluxes are evaluated there.
   */
  public static double reaction(
      Field reaction, boolean isDefinite, double x, double y, double[] work) {
    try {
      reaction.at(x, y, work);
      return work[0];
    } catch (BadInputException infinite) {
      if (isDefinite) {
        throw infinite;
      }
      return 0;
    }
  }

  private double largestNearby(double x, double y) {
    double largest = 0;
    for (int k = 0; k < DIRECTIONS; k++) {
      double angle = 2 * Math.PI * k / DIRECTIONS;
      try {
        entries.at(x + reach * Math.cos(angle), y + reach * Math.sin(angle), near);
        largest = Math.max(largest, leastEigenvalue(near));
      } catch (BadInputException outside) {
        // Beyond the boundary, a formula such as sqrt(x) need not have a value.
      }
    }
    return largest;
  }

  private static double leastEigenvalue(double[] a) {
    if (a[1] == 0) {
      return Math.min(a[0], a[2]);
    }
    double greatest = (a[0] + a[2]) / 2 + Math.hypot((a[0] - a[2]) / 2, a[1]);
    return greatest > 0 ? a[0] / greatest * a[2] - a[1] / greatest * a[1] : a[0] + a[2] - greatest;
  }
}
