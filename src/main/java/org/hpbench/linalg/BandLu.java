package org.hpbench.linalg;

import org.jspecify.annotations.Nullable;

/**
 * The LU factorisation of a narrow band. A positive definite matrix needs no pivoting; any other is
 * equilibrated and has its rows exchanged, which doubles the reach of U.
 */
final class BandLu implements Factors {
  private static final int ROW_COST = 400;

  private final WorkMeter meter;
  private final ChainOrder chain;
  private final ElementView element = new ElementView();
  private int n;
  private int below;
  private int above;

  /** Multipliers stay in the row in which they were found. The diagonal holds reciprocals. */
  private double[] band = new double[0];

  /** The row that was exchanged with each pivot row. */
  private int[] exchanged = new int[0];

  private double[] work = new double[0];

  BandLu(WorkMeter meter, ChainOrder chain) {
    this.meter = meter;
    this.chain = chain;
  }

  /** Without a scaling, the matrix is taken to be positive definite. */
  void factor(ElementSystem system, @Nullable Equilibration scaling) {
    n = system.unknowns();
    below = chain.width;
    above = scaling == null ? below : 2 * below;
    band = Capacity.filled(band, Math.multiplyExact(n, below + above + 1), 0);
    exchanged = Capacity.atLeast(exchanged, n);
    work = Capacity.atLeast(work, n);
    for (int e = 0; e < system.elements(); e++) {
      element.load(system, e);
      addElement(scaling);
      meter.add(ROW_COST);
    }
    double[] diagonal = work;
    for (int p = 0; p < n; p++) {
      diagonal[p] = band[at(p, p)];
    }
    for (int p = 0; p < n; p++) {
      exchanged[p] = scaling == null ? p : exchangeRows(p);
      double pivot = band[at(p, p)];
      if (!(scaling == null ? pivot > NOISE * Math.abs(diagonal[p]) : Math.abs(pivot) > NOISE)) {
        throw new SingularMatrixException(
            "The matrix is %s at unknown %d"
                .formatted(scaling == null ? "not positive definite" : "singular", unknownAt(p)));
      }
      eliminate(p);
      meter.add(ROW_COST);
    }
  }

  @Override
  public void solve(double[] x, boolean transposed) {
    for (int u = 0; u < n; u++) {
      work[chain.position[u]] = x[u];
    }
    if (transposed) {
      substituteTransposed(work);
    } else {
      substitute(work);
    }
    for (int u = 0; u < n; u++) {
      x[u] = work[chain.position[u]];
    }
  }

  private int at(int i, int j) {
    return i * (below + above) + below + j;
  }

  private int unknownAt(int p) {
    int u = 0;
    while (chain.position[u] != p) {
      u++;
    }
    return u;
  }

  private void addElement(@Nullable Equilibration scaling) {
    for (int i = 0; i < element.size; i++) {
      int u = element.unknown[i];
      for (int j = 0; j < element.size; j++) {
        int v = element.unknown[j];
        double entry = element.entry(i, j);
        band[at(chain.position[u], chain.position[v])] +=
            scaling == null ? entry : scaling.row[u] * entry * scaling.column[v];
      }
    }
  }

  private int exchangeRows(int p) {
    int best = p;
    for (int i = Math.min(n - 1, p + below); i > p; i--) {
      if (Math.abs(band[at(i, p)]) > Math.abs(band[at(best, p)])) {
        best = i;
      }
    }
    for (int j = Math.min(n - 1, p + above); j >= p && best != p; j--) {
      swap(band, at(p, j), at(best, j));
    }
    return best;
  }

  private void eliminate(int p) {
    double pivot = band[at(p, p)];
    band[at(p, p)] = 1 / pivot;
    for (int i = Math.min(n - 1, p + below); i > p; i--) {
      double multiplier = band[at(i, p)] /= pivot;
      for (int j = Math.min(n - 1, p + above); j > p; j--) {
        band[at(i, j)] -= multiplier * band[at(p, j)];
      }
    }
  }

  private void substitute(double[] x) {
    for (int p = 0; p < n; p++) {
      swap(x, p, exchanged[p]);
      for (int i = Math.min(n - 1, p + below); i > p; i--) {
        x[i] -= band[at(i, p)] * x[p];
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      double sum = x[p];
      for (int j = Math.min(n - 1, p + above); j > p; j--) {
        sum -= band[at(p, j)] * x[j];
      }
      x[p] = sum * band[at(p, p)];
    }
  }

  private void substituteTransposed(double[] x) {
    for (int p = 0; p < n; p++) {
      x[p] *= band[at(p, p)];
      for (int j = Math.min(n - 1, p + above); j > p; j--) {
        x[j] -= band[at(p, j)] * x[p];
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      for (int i = Math.min(n - 1, p + below); i > p; i--) {
        x[p] -= band[at(i, p)] * x[i];
      }
      swap(x, p, exchanged[p]);
    }
  }

  private static void swap(double[] a, int i, int j) {
    double entry = a[i];
    a[i] = a[j];
    a[j] = entry;
  }
}
