package org.hpbench.linalg;

import java.util.Arrays;

/**
 * The update without the Vector API. It avoids {@code Math.fma}, which falls back to BigDecimal on
 * hardware without that instruction.
 */
final class PlainRankUpdate implements RankUpdate {
  private static final int DEPTH = 64;
  private static final int WIDTH = 512;

  @Override
  public void subtract(
      Panel c, Panel a, Panel b, int i0, int i1, int j0, int j1, int p0, int p1, boolean upper) {
    if (i1 - i0 >= 32 && j1 - j0 >= 128 && p1 - p0 >= 16) {
      subtractByRows(c, a, b, i0, i1, j0, j1, p0, p1, upper);
      return;
    }
    for (int i = i0; i < i1; i += Panel.STRIP) {
      for (int j = upper ? Math.max(i, j0) : j0; j < j1; j += 2) {
        tile(c, a, b, i, j, p0, p1);
      }
    }
  }

  /** Four rows by two columns: a larger tile would not fit into sixteen registers. */
  private static void tile(Panel c, Panel a, Panel b, int i, int j, int p0, int p1) {
    double[] left = a.data;
    double[] right = b.data;
    double s00 = 0;
    double s01 = 0;
    double s10 = 0;
    double s11 = 0;
    double s20 = 0;
    double s21 = 0;
    double s30 = 0;
    double s31 = 0;
    int ai = p0 * a.stride + i;
    int bj = p0 * b.stride + j;
    for (int p = p0; p < p1; p++, ai += a.stride, bj += b.stride) {
      double b0 = right[bj];
      double b1 = right[bj + 1];
      s00 += left[ai] * b0;
      s01 += left[ai] * b1;
      s30 += left[ai + 3] * b0;
      s31 += left[ai + 3] * b1;
      s10 += left[ai + 1] * b0;
      s11 += left[ai + 1] * b1;
      s20 += left[ai + 2] * b0;
      s21 += left[ai + 2] * b1;
    }
    double[] out = c.data;
    int at = i * c.stride + j;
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
      Panel c, Panel a, Panel b, int i0, int i1, int j0, int j1, int p0, int p1, boolean upper) {
    int longest = Math.min(WIDTH, j1 - j0);
    double[][] rows = new double[Math.min(DEPTH, Panel.wholeStrips(p1 - p0))][longest];
    double[] factors = new double[DEPTH];
    double[] target = new double[longest];
    for (int j = j0; j < j1; j += WIDTH) {
      int width = Math.min(WIDTH, j1 - j);
      for (int p = p0; p < p1; p += DEPTH) {
        int depth = Math.min(DEPTH, p1 - p);
        for (int q = 0; q < depth; q++) {
          System.arraycopy(b.data, (p + q) * b.stride + j, rows[q], 0, width);
        }
        for (int q = depth; q < Panel.wholeStrips(depth); q++) {
          Arrays.fill(rows[q], 0.0);
        }
        int end = i0 + Panel.wholeStrips(i1 - i0);
        for (int i = i0; i < (upper ? Math.min(end, j + width) : end); i++) {
          int from = upper ? Math.max(0, i - j) : 0;
          for (int q = 0; q < depth; q++) {
            factors[q] = a.data[(p + q) * a.stride + i];
          }
          System.arraycopy(c.data, i * c.stride + j + from, target, from, width - from);
          for (int q = 0; q < depth; q += 4) {
            subtractFourRows(target, rows, factors, q, from, width);
          }
          System.arraycopy(target, from, c.data, i * c.stride + j + from, width - from);
        }
      }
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
