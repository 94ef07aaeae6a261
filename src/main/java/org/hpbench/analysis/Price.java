package org.hpbench.analysis;

import static java.lang.Double.NaN;

/** What a mesh costs. Interpolated counts are not whole numbers. */
public record Price(double dofs, double unknowns, double workDofs, double cpuSeconds) {
  static final Price UNKNOWN = new Price(NaN, NaN, NaN, NaN);

  /** The point at {@code share} of the way to another price, on logarithmic scales. */
  Price towards(Price other, double share) {
    return new Price(
        between(dofs, other.dofs, share),
        between(unknowns, other.unknowns, share),
        between(workDofs, other.workDofs, share),
        between(cpuSeconds, other.cpuSeconds, share));
  }

  /** A coarse mesh may have no unknowns, and a coarse clock may show no time. */
  private static double between(double from, double to, double share) {
    if (share == 1) {
      return to;
    }
    return from > 0 && to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
  }
}
