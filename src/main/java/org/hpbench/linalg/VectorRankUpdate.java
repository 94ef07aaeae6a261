package org.hpbench.linalg;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.hpbench.linalg.Tiles.STRIP;
import static org.hpbench.linalg.Tiles.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Vector code is kept to two small methods: until the optimising
 * compiler has reached such a method, every vector in it is an object on the heap. So is one that
 * is passed to a helper that the compiler declines to inline, which is why there are none.
 */
final class VectorRankUpdate implements RankUpdate {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > WIDTH
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** On x86, four lanes are preferred only from AVX2 on, and those processors all have FMA. */
  private static final boolean FUSED =
      LANES >= 4 || "aarch64".equals(System.getProperty("os.arch"));

  /** So many rows of two tiles stay in the first cache while the left operand passes. */
  private static final int DEPTH = 96;

  @Override
  public void subtract(
      Tiles c, Tiles a, Tiles b, int i0, int i1, int columns, int p0, int p1, boolean upper) {
    int first = upper ? i0 & -LANES : 0;
    for (int p = p0; p < p1; p += DEPTH) {
      int end = Math.min(p1, p + DEPTH);
      // Pairs are made from the right, so that a lone vector is a triangle's shortest.
      for (int right = (columns - 1) & -LANES; right >= first; right -= 2 * LANES) {
        int left = Math.max(first, right - LANES);
        int rows = upper ? Math.min(i1, right + LANES) : i1;
        for (int i = i0; i < rows; i += STRIP) {
          int j = upper && i >= right ? right : left;
          int row = i * c.stride;
          update(
              c.data,
              row + c.column(j),
              row + c.column(right),
              c.stride,
              a.data,
              a.column(i) + p * WIDTH,
              b.data,
              b.column(j) + p * WIDTH,
              b.column(right) + p * WIDTH,
              (end - p) * WIDTH);
        }
      }
    }
  }

  /**
   * Updates a strip by two vectors, which fits into the sixteen registers of AVX2. The two may be
   * the same, since each row is read before it is written.
   */
  private static void update(
      double[] c,
      int c0,
      int c1,
      int stride,
      double[] a,
      int a0,
      double[] b,
      int b0,
      int b1,
      int length) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int q = 0; q < length; q += WIDTH) {
      DoubleVector y0 = fromArray(SPECIES, b, b0 + q);
      DoubleVector y1 = fromArray(SPECIES, b, b1 + q);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[a0 + q]);
      s00 = FUSED ? x.fma(y0, s00) : x.mul(y0).add(s00);
      s01 = FUSED ? x.fma(y1, s01) : x.mul(y1).add(s01);
      x = DoubleVector.broadcast(SPECIES, a[a0 + q + 3]);
      s30 = FUSED ? x.fma(y0, s30) : x.mul(y0).add(s30);
      s31 = FUSED ? x.fma(y1, s31) : x.mul(y1).add(s31);
      x = DoubleVector.broadcast(SPECIES, a[a0 + q + 1]);
      s10 = FUSED ? x.fma(y0, s10) : x.mul(y0).add(s10);
      s11 = FUSED ? x.fma(y1, s11) : x.mul(y1).add(s11);
      x = DoubleVector.broadcast(SPECIES, a[a0 + q + 2]);
      s20 = FUSED ? x.fma(y0, s20) : x.mul(y0).add(s20);
      s21 = FUSED ? x.fma(y1, s21) : x.mul(y1).add(s21);
    }
    s00 = fromArray(SPECIES, c, c0).sub(s00);
    s01 = fromArray(SPECIES, c, c1).sub(s01);
    s10 = fromArray(SPECIES, c, c0 + stride).sub(s10);
    s11 = fromArray(SPECIES, c, c1 + stride).sub(s11);
    s20 = fromArray(SPECIES, c, c0 + 2 * stride).sub(s20);
    s21 = fromArray(SPECIES, c, c1 + 2 * stride).sub(s21);
    s30 = fromArray(SPECIES, c, c0 + 3 * stride).sub(s30);
    s31 = fromArray(SPECIES, c, c1 + 3 * stride).sub(s31);
    s00.intoArray(c, c0);
    s01.intoArray(c, c1);
    s10.intoArray(c, c0 + stride);
    s11.intoArray(c, c1 + stride);
    s20.intoArray(c, c0 + 2 * stride);
    s21.intoArray(c, c1 + 2 * stride);
    s30.intoArray(c, c0 + 3 * stride);
    s31.intoArray(c, c1 + 3 * stride);
  }

  @Override
  public void substitute(Tiles x, int p, int columns, double[] triangle) {
    for (int j = p & -LANES; j < columns; j += LANES) {
      substitute(x.data, x.column(j) + p * WIDTH, triangle);
    }
  }

  private static void substitute(double[] x, int at, double[] t) {
    DoubleVector x0 = fromArray(SPECIES, x, at).mul(t[0]);
    DoubleVector x1 = fromArray(SPECIES, x, at + WIDTH).sub(x0.mul(t[1])).mul(t[4]);
    DoubleVector x2 =
        fromArray(SPECIES, x, at + 2 * WIDTH).sub(x0.mul(t[2])).sub(x1.mul(t[5])).mul(t[7]);
    DoubleVector x3 = fromArray(SPECIES, x, at + 3 * WIDTH).sub(x0.mul(t[3])).sub(x1.mul(t[6]));
    x0.intoArray(x, at);
    x1.intoArray(x, at + WIDTH);
    x2.intoArray(x, at + 2 * WIDTH);
    x3.sub(x2.mul(t[8])).mul(t[9]).intoArray(x, at + 3 * WIDTH);
  }
}
