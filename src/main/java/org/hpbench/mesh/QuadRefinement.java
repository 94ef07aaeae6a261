package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;

/**
 * Carries out a plan on quadrilaterals. Nodes may hang to any depth, so no split forces another.
 */
final class QuadRefinement {
  private final Plan plan;
  private final List<Tile> tiles = new ArrayList<>();
  private final IntStream.Builder orders = IntStream.builder();
  private final IntStream.Builder origins = IntStream.builder();

  private QuadRefinement(Plan plan) {
    this.plan = plan;
  }

  static Mesh apply(Mesh mesh, Tiling tiling, Plan plan) {
    if (plan.merges().isEmpty()
        && IntStream.range(0, mesh.size()).allMatch(e -> plan.splits(e) == 0)) {
      return mesh.withDegrees(IntStream.range(0, mesh.size()).map(plan::degree).toArray());
    }
    int[] mergedSize = new int[mesh.size()];
    for (int[] group : plan.merges()) {
      if (Arrays.stream(group).allMatch(e -> plan.splits(e) == 0)) {
        mergedSize[group[0]] = group.length;
      }
    }
    QuadRefinement result = new QuadRefinement(plan);
    for (int e = 0; e < mesh.size(); e += Math.max(1, mergedSize[e])) {
      Tile tile = tiling.tiles[e];
      if (mergedSize[e] > 0) {
        int order = IntStream.range(e, e + mergedSize[e]).map(plan::degree).reduce(1, Order::max);
        result.add(e, Objects.requireNonNull(tile.parent), order, 0);
      } else if (plan.splits(e) > 0 && tile.cell.canSplit(plan.cut(e))) {
        List<Tile> children = tile.split(plan.cut(e));
        for (int child = 0; child < children.size(); child++) {
          result.add(e, children.get(child), plan.childDegree(e, child), plan.splits(e) - 1);
        }
      } else {
        result.add(e, tile, plan.degree(e), 0);
      }
    }
    return new Mesh(
        new Tiling(result.tiles.toArray(Tile[]::new)),
        result.orders.build().toArray(),
        result.origins.build().toArray());
  }

  private void add(int origin, Tile tile, int order, int generations) {
    Children cut = plan.cut(origin);
    if (generations > 0 && tile.cell.canSplit(cut) && plan.splitsAgain(tile.cell)) {
      tile.split(cut).forEach(child -> add(origin, child, order, generations - 1));
    } else {
      tiles.add(tile);
      orders.add(order);
      origins.add(origin);
    }
  }
}
