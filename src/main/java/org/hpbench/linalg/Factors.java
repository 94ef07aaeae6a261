package org.hpbench.linalg;

/** A factorised matrix. */
interface Factors {
  /** A pivot that is this small beside the entries that it came from is rounding noise. */
  double NOISE = 8 * Math.ulp(1.0);

  /** Overwrites the start of x with the solution for the matrix or for its transpose. */
  void solve(double[] x, boolean transposed);
}
