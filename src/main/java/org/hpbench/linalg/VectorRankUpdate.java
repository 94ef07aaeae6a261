package org.hpbench.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The update on the Vector API. All vector code is in one method: until the optimising compiler has
 * reached such a method, every vector in it is an object on the heap.
 */
final class VectorRankUpdate implements RankUpdate {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Panel.MARGIN / 2
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** On x86, four lanes are preferred only from AVX2 on, and those processors all have FMA. */
  private static final boolean FUSED =
      LANES >= 4 || "aarch64".equals(System.getProperty("os.arch"));

  private static final int TILE = 2 * LANES;
  private static final int DEPTH = 64;
  private static final int WIDTH = 256;

  @Override
  public void subtract(
      Panel c, Panel a, Panel b, int i0, int i1, int j0, int j1, int p0, int p1, boolean upper) {
    if (i1 - i0 >= 32 && j1 - j0 > 2 * WIDTH && p1 - p0 >= DEPTH / 2) {
      subtractPacked(c, a, b, i0, i1, j0, j1, p0, p1, upper);
      return;
    }
    for (int p = p0; p < p1; p += DEPTH) {
      int depth = Math.min(DEPTH, p1 - p);
      for (int i = i0; i < i1; i += Panel.STRIP) {
        for (int j = upper ? Math.max(i, j0) : j0; j < j1; j += TILE) {
          tile(c, i * c.stride + j, a, p * a.stride + i, b, p * b.stride + j, depth);
        }
      }
    }
  }

  /**
   * In a wide panel every row is on a memory page of its own, so the operands are copied to compact
   * ones. Allocating those is a small cost beside a product of this size.
   */
  private static void subtractPacked(
      Panel c, Panel a, Panel b, int i0, int i1, int j0, int j1, int p0, int p1, boolean upper) {
    Panel left = new Panel();
    Panel right = new Panel();
    left.reset(DEPTH, i1 - i0);
    right.reset(DEPTH, WIDTH);
    for (int from = j0; from < j1; from += WIDTH) {
      int width = Math.min(WIDTH, j1 - from);
      for (int p = p0; p < p1; p += DEPTH) {
        int depth = Math.min(DEPTH, p1 - p);
        left.copy(a, p, i0, depth, Panel.wholeStrips(i1 - i0));
        right.copy(b, p, from, depth, (width + TILE - 1) & -TILE);
        for (int i = i0; i < i1; i += Panel.STRIP) {
          for (int j = upper ? Math.max(0, i - from) & -TILE : 0; j < width; j += TILE) {
            tile(c, i * c.stride + from + j, left, i - i0, right, j, depth);
          }
        }
      }
    }
  }

  /** Updates a strip by two vectors, which fits into the sixteen registers of AVX2. */
  private static void tile(Panel c, int at, Panel a, int ai, Panel b, int bj, int depth) {
    double[] left = a.data;
    double[] right = b.data;
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int q = 0; q < depth; q++, ai += a.stride, bj += b.stride) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, right, bj);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, right, bj + LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, left[ai]);
      s00 = multiplyAdd(x, b0, s00);
      s01 = multiplyAdd(x, b1, s01);
      x = DoubleVector.broadcast(SPECIES, left[ai + 3]);
      s30 = multiplyAdd(x, b0, s30);
      s31 = multiplyAdd(x, b1, s31);
      x = DoubleVector.broadcast(SPECIES, left[ai + 1]);
      s10 = multiplyAdd(x, b0, s10);
      s11 = multiplyAdd(x, b1, s11);
      x = DoubleVector.broadcast(SPECIES, left[ai + 2]);
      s20 = multiplyAdd(x, b0, s20);
      s21 = multiplyAdd(x, b1, s21);
    }
    double[] out = c.data;
    DoubleVector.fromArray(SPECIES, out, at).sub(s00).intoArray(out, at);
    DoubleVector.fromArray(SPECIES, out, at + LANES).sub(s01).intoArray(out, at + LANES);
    at += c.stride;
    DoubleVector.fromArray(SPECIES, out, at).sub(s10).intoArray(out, at);
    DoubleVector.fromArray(SPECIES, out, at + LANES).sub(s11).intoArray(out, at + LANES);
    at += c.stride;
    DoubleVector.fromArray(SPECIES, out, at).sub(s20).intoArray(out, at);
    DoubleVector.fromArray(SPECIES, out, at + LANES).sub(s21).intoArray(out, at + LANES);
    at += c.stride;
    DoubleVector.fromArray(SPECIES, out, at).sub(s30).intoArray(out, at);
    DoubleVector.fromArray(SPECIES, out, at + LANES).sub(s31).intoArray(out, at + LANES);
  }

  private static DoubleVector multiplyAdd(DoubleVector x, DoubleVector y, DoubleVector sum) {
    return FUSED ? x.fma(y, sum) : x.mul(y).add(sum);
  }
}
