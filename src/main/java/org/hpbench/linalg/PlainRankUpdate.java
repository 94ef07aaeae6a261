package org.hpbench.linalg;

import static org.hpbench.linalg.Tiles.STRIP;
import static org.hpbench.linalg.Tiles.WIDTH;

import java.util.Arrays;

/**
 * The kernels without the Vector API. They avoid {@code Math.fma}, which falls back to BigDecimal
 * on hardware without that instruction.
 */
final class PlainRankUpdate implements RankUpdate {
  private static final int DEPTH = 64;
  private static final int LONGEST_ROW = 512;

  @Override
  public void subtract(
      Tiles c, Tiles a, Tiles b, int i0, int i1, int columns, int p0, int p1, boolean upper) {
    int j0 = upper ? i0 : 0;
    if (i1 - i0 >= 32 && columns - j0 >= 256 && p1 - p0 >= 32) {
      subtractByRows(c, a, b, i0, i1, columns, p0, p1, upper);
      return;
    }
    for (int i = i0; i < i1; i += STRIP) {
      int left = a.column(i) + p0 * WIDTH;
      for (int j = upper ? i : 0; j < columns; j += 2) {
        int at = c.column(j) + i * c.stride;
        update(c, at, a.data, left, b.data, b.column(j) + p0 * WIDTH, (p1 - p0) * WIDTH);
      }
    }
  }

  @Override
  public void substitute(Tiles x, int p, int columns, double[] t) {
    double[] a = x.data;
    for (int j = p; j < columns; j++) {
      int at = x.column(j) + p * WIDTH;
      double x0 = a[at] * t[0];
      double x1 = (a[at + WIDTH] - t[1] * x0) * t[4];
      double x2 = (a[at + 2 * WIDTH] - t[2] * x0 - t[5] * x1) * t[7];
      a[at + 3 * WIDTH] = (a[at + 3 * WIDTH] - t[3] * x0 - t[6] * x1 - t[8] * x2) * t[9];
      a[at] = x0;
      a[at + WIDTH] = x1;
      a[at + 2 * WIDTH] = x2;
    }
  }

  /** Four rows by two columns: more would not fit into sixteen registers. */
  private static void update(
      Tiles c, int at, double[] left, int ai, double[] right, int bj, int length) {
    double s00 = 0;
    double s01 = 0;
    double s10 = 0;
    double s11 = 0;
    double s20 = 0;
    double s21 = 0;
    double s30 = 0;
    double s31 = 0;
    for (int q = 0; q < length; q += WIDTH) {
      double b0 = right[bj + q];
      double b1 = right[bj + q + 1];
      s00 += left[ai + q] * b0;
      s01 += left[ai + q] * b1;
      s30 += left[ai + q + 3] * b0;
      s31 += left[ai + q + 3] * b1;
      s10 += left[ai + q + 1] * b0;
      s11 += left[ai + q + 1] * b1;
      s20 += left[ai + q + 2] * b0;
      s21 += left[ai + q + 2] * b1;
    }
    double[] out = c.data;
    out[at] -= s00;
    out[at + 1] -= s01;
    at += c.stride;
    out[at] -= s10;
    out[at + 1] -= s11;
    at += c.stride;
    out[at] -= s20;
    out[at + 1] -= s21;
    at += c.stride;
    out[at] -= s30;
    out[at + 1] -= s31;
  }

  /**
   * HotSpot vectorises a loop only if all its arrays share one index, so rows are copied to arrays
   * of their own. On blocks this large the copies and their allocation are a small cost.
   */
  private static void subtractByRows(
      Tiles c, Tiles a, Tiles b, int i0, int i1, int columns, int p0, int p1, boolean upper) {
    int j0 = upper ? i0 & -WIDTH : 0;
    int j1 = WIDTH * Tiles.count(columns);
    int longest = Math.min(LONGEST_ROW, j1 - j0);
    double[][] rows = new double[Math.min(DEPTH, Tiles.wholeStrips(p1 - p0))][longest];
    double[] factors = new double[DEPTH];
    double[] target = new double[longest];
    for (int j = j0; j < j1; j += LONGEST_ROW) {
      int width = Math.min(LONGEST_ROW, j1 - j);
      for (int p = p0; p < p1; p += DEPTH) {
        int depth = Math.min(DEPTH, p1 - p);
        for (int q = 0; q < depth; q++) {
          read(b, p + q, j, 0, width, rows[q]);
        }
        Arrays.fill(factors, 0);
        for (int i = i0; i < (upper ? Math.min(i1, j + width) : i1); i++) {
          int from = upper ? Math.max(0, i - j) & -WIDTH : 0;
          for (int q = 0; q < depth; q++) {
            factors[q] = a.data[a.column(i) + (p + q) * WIDTH];
          }
          read(c, i, j, from, width, target);
          for (int q = 0; q < depth; q += 4) {
            subtractFourRows(target, rows, factors, q, from, width);
          }
          for (int k = from; k < width; k += WIDTH) {
            System.arraycopy(target, k, c.data, c.column(j + k) + i * c.stride, WIDTH);
          }
        }
      }
    }
  }

  private static void read(Tiles source, int i, int j, int from, int to, double[] row) {
    for (int k = from; k < to; k += WIDTH) {
      System.arraycopy(source.data, source.column(j + k) + i * source.stride, row, k, WIDTH);
    }
  }

  private static void subtractFourRows(
      double[] target, double[][] rows, double[] factors, int q, int from, int to) {
    double[] r0 = rows[q];
    double[] r1 = rows[q + 1];
    double[] r2 = rows[q + 2];
    double[] r3 = rows[q + 3];
    double f0 = factors[q];
    double f1 = factors[q + 1];
    double f2 = factors[q + 2];
    double f3 = factors[q + 3];
    for (int j = from; j < to; j++) {
      target[j] -= (f0 * r0[j] + f1 * r1[j]) + (f2 * r2[j] + f3 * r3[j]);
    }
  }
}
