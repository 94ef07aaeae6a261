package org.hpbench.linalg;

/**
 * Solves with the factors of an equilibrated matrix, and corrects the solution by its residual.
 *
 * <p>It aims at a small residual in each equation, relative to that equation's own terms. That
 * measure does not depend on the scaling, so it also repairs a poor equilibration. It is out of
 * reach where all terms of an equation should vanish, so only the normwise residual is enforced.
 */
final class Refinement {
  private static final double GOAL = 1e-14;
  private static final double ACCEPTABLE = 1e-10;
  private static final int CORRECTIONS = 6;

  private final WorkMeter meter;
  private final Equilibration scaling;
  private final ElementSystem system = new ElementSystem();
  private final ElementView element = new ElementView();
  private double[] load = new double[0];
  private double[] residual = new double[0];
  private double[] terms = new double[0];
  private double[] local = new double[0];

  Refinement(WorkMeter meter, Equilibration scaling) {
    this.meter = meter;
    this.scaling = scaling;
  }

  /** Keeps a copy, so that the caller may reuse the system before the last solve. */
  void remember(ElementSystem original) {
    system.copyFrom(original);
  }

  void solve(Factors factors, double[] x, boolean transposed) {
    int n = system.unknowns();
    double[] left = transposed ? scaling.column : scaling.row;
    double[] right = transposed ? scaling.row : scaling.column;
    load = Capacity.atLeast(load, n);
    residual = Capacity.atLeast(residual, n);
    terms = Capacity.atLeast(terms, n);
    for (int u = 0; u < n; u++) {
      load[u] = x[u];
      residual[u] = x[u];
      x[u] = 0;
    }
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= CORRECTIONS; step++) {
      for (int u = 0; u < n; u++) {
        residual[u] *= left[u];
      }
      factors.solve(residual, transposed);
      for (int u = 0; u < n; u++) {
        x[u] += right[u] * residual[u];
      }
      double error = findResidual(x, transposed);
      if (!(error > GOAL && error < previous / 2)) {
        break;
      }
      previous = error;
    }
    requireSmallResidual(left);
  }

  /** Returns the largest ratio of an equation's residual to the sum of its terms' magnitudes. */
  private double findResidual(double[] x, boolean transposed) {
    int n = system.unknowns();
    for (int u = 0; u < n; u++) {
      residual[u] = load[u];
      terms[u] = Math.abs(load[u]) + Double.MIN_NORMAL;
    }
    for (int e = 0; e < system.elements(); e++) {
      element.load(system, e);
      subtractElement(x, transposed ? 1 : element.stride, transposed ? element.stride : 1);
      meter.add(WorkMeter.VISIT + 20L * element.size * element.size);
    }
    double error = 0;
    for (int u = 0; u < n; u++) {
      error = Math.max(error, Math.abs(residual[u]) / terms[u]);
    }
    return error;
  }

  private void subtractElement(double[] x, int rowStep, int columnStep) {
    int size = element.size;
    local = Capacity.atLeast(local, size);
    for (int j = 0; j < size; j++) {
      local[j] = element.sign[j] * x[element.unknown[j]];
    }
    for (int i = 0; i < size; i++) {
      int source = element.row[i] * rowStep;
      double sum = 0;
      double magnitude = 0;
      for (int j = 0; j < size; j++) {
        double term = element.values[source + element.row[j] * columnStep] * local[j];
        sum += term;
        magnitude += Math.abs(term);
      }
      residual[element.unknown[i]] -= element.sign[i] * sum;
      terms[element.unknown[i]] += magnitude;
    }
  }

  private void requireSmallResidual(double[] left) {
    double largestResidual = 0;
    double largestTerms = 0;
    for (int u = 0; u < system.unknowns(); u++) {
      largestResidual = Math.max(largestResidual, left[u] * Math.abs(residual[u]));
      largestTerms = Math.max(largestTerms, left[u] * terms[u]);
    }
    if (!(largestResidual <= ACCEPTABLE * largestTerms)) {
      throw new SingularMatrixException(
          "The solve left a relative residual of " + largestResidual / largestTerms);
    }
  }
}
