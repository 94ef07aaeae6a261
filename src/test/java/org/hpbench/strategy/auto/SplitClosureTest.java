package org.hpbench.strategy.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RandomMeshes;
import org.hpbench.mesh.RefinementTree;

class SplitClosureTest {
  @Property(tries = 200, seed = "1")
  void noClosedSetOfSplitsGainsMore(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = RandomMeshes.square(random);
    RefinementTree tree = new RefinementTree(mesh);
    while (tree.splitBound() < mesh.vertexCount() + 8) {
      tree.split(tree.size() - 1 - random.nextInt(6), mesh.reference().children());
    }
    int first = mesh.vertexCount();
    int count = tree.splitBound() - first;
    double[] gains = random.doubles(tree.splitBound(), -1, 1).toArray();
    boolean[] chosen = new SplitClosure(tree).select(gains.clone());
    assertThat(isClosed(tree, split -> chosen[split])).isTrue();
    double best = 0;
    for (int set = 0; set < 1 << Math.min(count, 14); set++) {
      int bits = set;
      IntPredicate has = split -> (bits >> (split - first) & 1) != 0;
      best = isClosed(tree, has) ? Math.max(best, sum(gains, first, has)) : best;
    }
    double found = sum(gains, first, split -> chosen[split]);
    assertThat(count > 14 ? Math.min(found, best) : found).isCloseTo(best, within(1e-12));
  }

  private static boolean isClosed(RefinementTree tree, IntPredicate has) {
    for (int node = tree.existing(); node < tree.size(); node++) {
      if (tree.splitOf(node) >= 0
          && has.test(tree.splitOf(node))
          && !has.test(tree.splitAbove(node))) {
        return false;
      }
    }
    return true;
  }

  private static double sum(double[] gains, int first, IntPredicate has) {
    return IntStream.range(first, gains.length).filter(has).mapToDouble(k -> gains[k]).sum();
  }
}
