package org.hpbench.linalg;

/** The one dense kernel behind products and factorisations. Implementations hold no state. */
interface RankUpdate {
  /**
   * Subtracts the sum of A(p, i) B(p, j) over p0 &le; p &lt; p1 from C(i, j), for i0 &le; i &lt; i1
   * and j0 &le; j &lt; j1.
   *
   * <p>The rows are rounded up to whole strips, and fewer than {@link Panel#MARGIN} columns past j1
   * may be updated too. The panels may be the same if the rows that are written are not read.
   *
   * @param upper whether only j &ge; i is wanted; entries below the diagonal are then undefined
   */
  void subtract(
      Panel c, Panel a, Panel b, int i0, int i1, int j0, int j1, int p0, int p1, boolean upper);
}
