package org.hpbench.linalg;

/** The dense kernels behind products and factorisations. Implementations hold no state. */
interface RankUpdate {
  /**
   * Subtracts the sum of A(p, i) B(p, j) over p0 &le; p &lt; p1 from C(i, j), for i0 &le; i &lt; i1
   * and j &lt; columns.
   *
   * <p>A strip must start at i0. The rest of the last strip and of the last tile may be updated
   * too. The matrices may be the same if the rows that are written are not read.
   *
   * @param upper whether only j &ge; i is wanted; entries below the diagonal are then undefined
   */
  void subtract(
      Tiles c, Tiles a, Tiles b, int i0, int i1, int columns, int p0, int p1, boolean upper);

  /**
   * Multiplies the strip at row p, from column p on, by the inverse transpose of an upper triangle.
   * Entries further left become undefined.
   *
   * @param triangle its ten entries row by row, with reciprocals on the diagonal
   */
  void substitute(Tiles x, int p, int columns, double[] triangle);
}
