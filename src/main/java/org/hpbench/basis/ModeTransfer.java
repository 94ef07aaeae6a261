package org.hpbench.basis;

import java.util.stream.IntStream;

/**
 * Carries coefficients of modes between an interval or a triangle and its two children. An array's
 * length says how many modes it has: those of any degree up to two above the cell's highest.
 *
 * <p>The children are mirror images, and each mode is even or odd under that reflection, so one
 * product serves both. A mode of the parent involves no higher degree on a child.
 */
public final class ModeTransfer {
  private static final SharedTable<Parity[]> BY_DIMENSION =
      new SharedTable<>(3, d -> parities(d == 1 ? Interval.CELL : Triangle.CELL));

  /** A matrix whose rows are zero outside of ranges, of which neither end ever falls. */
  private static final class Band {
    final double[][] rows;
    final int[] from;
    final int[] to;

    /** Rows are added up to a multiple of four. */
    Band(int count, int length) {
      rows = new double[count + 3][length];
      from = new int[count + 3];
      to = new int[count + 3];
    }

    /** Sets y for the first rows and columns, and up to three further entries. */
    void multiply(int height, int width, double[] x, double[] y) {
      for (int i = 0; i < height; i += 4) {
        double[] a = rows[i];
        double[] b = rows[i + 1];
        double[] c = rows[i + 2];
        double[] d = rows[i + 3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int j = from[i], end = Math.min(width, to[Math.min(i + 3, height - 1)]);
            j < end;
            j++) {
          sumA += a[j] * x[j];
          sumB += b[j] * x[j];
          sumC += c[j] * x[j];
          sumD += d[j] * x[j];
        }
        y[i] = sumA;
        y[i + 1] = sumB;
        y[i + 2] = sumC;
        y[i + 3] = sumD;
      }
    }
  }

  /** The parent's even or odd modes, on the first child. */
  private static final class Parity {
    final int[] modes;

    /** By a number of the first modes, how many of them have this parity. */
    final int[] among;

    final Band down;
    final Band up;

    Parity(int[] modes, double[][] onChild, int[] degrees, ReferenceCell cell) {
      int size = onChild.length;
      this.modes = modes;
      among = new int[size + 1];
      down = new Band(size, modes.length);
      up = new Band(modes.length, size);
      for (int j = 0; j < modes.length; j++) {
        among[modes[j] + 1] = 1;
        up.to[j] = cell.size(degrees[modes[j]]);
        for (int k = 0; k < up.to[j]; k++) {
          // The constant is exact, or its rounding errors would swamp a small element's top modes.
          down.rows[k][j] = up.rows[j][k] = modes[j] == 0 ? 1 : onChild[modes[j]][k];
        }
      }
      for (int k = 0; k < size; k++) {
        among[k + 1] += among[k];
        down.from[k] = degrees[k] == 0 ? 0 : among[cell.size(degrees[k] - 1)];
        down.to[k] = modes.length;
      }
    }
  }

  private final Parity even;
  private final Parity odd;
  private final double[] given;
  private final double[] evenPart;
  private final double[] oddPart;

  /** For one thread. */
  public ModeTransfer(int dimension) {
    even = BY_DIMENSION.get(dimension)[0];
    odd = BY_DIMENSION.get(dimension)[1];
    given = new double[even.among.length + 3];
    evenPart = new double[given.length];
    oddPart = new double[given.length];
  }

  private static Parity[] parities(ReferenceCell cell) {
    int highest = cell.maxDegree() + 2;
    double[][] onChild = cell.children().modesOn(0, highest);
    int[] degrees = new int[onChild.length];
    int[] parity = new int[onChild.length];
    for (int m = 1, degree = 0; m < degrees.length; m++) {
      degree += m < cell.size(degree) ? 0 : 1;
      degrees[m] = degree;
      parity[m] = (cell.dimension() == 1 ? m : m - cell.size(degree - 1)) % 2;
    }
    Parity[] both = new Parity[2];
    for (int k = 0; k < 2; k++) {
      int wanted = k;
      int[] modes = IntStream.range(0, degrees.length).filter(m -> parity[m] == wanted).toArray();
      both[k] = new Parity(modes, onChild, degrees, cell);
    }
    return both;
  }

  /** Sets the parent's polynomial on both children, whose arrays must be as long. */
  public void down(double[] parent, double[] first, double[] second) {
    down(even, parent, evenPart);
    down(odd, parent, oddPart);
    for (int k = 0; k < parent.length; k++) {
      first[k] = evenPart[k] + oddPart[k];
      second[k] = sign(k) * (evenPart[k] - oddPart[k]);
    }
  }

  private void down(Parity parity, double[] parent, double[] part) {
    int count = parity.among[parent.length];
    for (int j = 0; j < count; j++) {
      given[j] = parent[parity.modes[j]];
    }
    parity.down.multiply(parent.length, count, given, part);
  }

  /** Sets the L² projection of the children's polynomials, and returns its mean squared error. */
  public double up(double[] first, double[] second, double[] parent) {
    int length = Math.max(first.length, second.length);
    double mean = length == 0 ? 0 : (first[0] + second[0]) / 2;
    double variance = 0;
    for (int k = 0; k < length; k++) {
      double one = (k < first.length ? first[k] : 0) - (k == 0 ? mean : 0);
      double other = sign(k) * (k < second.length ? second[k] : 0) - (k == 0 ? mean : 0);
      evenPart[k] = (one + other) / 2;
      oddPart[k] = (one - other) / 2;
      variance += (one * one + other * other) / 2;
    }
    double lost = variance - up(even, evenPart, length, parent) - up(odd, oddPart, length, parent);
    if (parent.length > 0) {
      parent[0] = mean;
    }
    // The difference of squares is cheaper than the distance, but cancels.
    return lost >= 1e-12 * variance ? lost : distance(first, second, parent);
  }

  private double up(Parity parity, double[] part, int length, double[] parent) {
    int count = parity.among[parent.length];
    parity.up.multiply(count, length, part, given);
    double squares = 0;
    for (int j = 0; j < count; j++) {
      parent[parity.modes[j]] = given[j];
      squares += given[j] * given[j];
    }
    return squares;
  }

  private double distance(double[] first, double[] second, double[] parent) {
    double[][] restricted = new double[2][parent.length];
    down(parent, restricted[0], restricted[1]);
    return (distance(first, restricted[0]) + distance(second, restricted[1])) / 2;
  }

  private static double distance(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < Math.max(one.length, other.length); k++) {
      double difference = (k < one.length ? one[k] : 0) - (k < other.length ? other[k] : 0);
      sum += difference * difference;
    }
    return sum;
  }

  private int sign(int mode) {
    return 1 - 2 * (odd.among[mode + 1] - odd.among[mode]);
  }
}
