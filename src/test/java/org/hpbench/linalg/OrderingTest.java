package org.hpbench.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hpbench.linalg.RandomSystem.Values;
import org.hpbench.linalg.SparseSolver.Kind;
import org.junit.jupiter.api.Test;

class OrderingTest {
  private final Random random = new Random(5);

  /** Nested dissection takes 829/42 k^3 operations and 31/4 k^2 log2 k entries, for large k. */
  @Test
  void aGridCostsAboutWhatNestedDissectionWould() {
    int k = 128;
    FrontTree tree = tree(Meshes.grid(k, 1));
    assertThat((double) tree.choleskyFlops()).isLessThan(1.25 * 829 / 42 * k * k * k);
    assertThat((double) storedEntries(tree)).isLessThan(31.0 / 4 * k * k * 7);
  }

  @Test
  void gradingTowardsAPointCostsTheSameAtEachLevel() {
    FrontTree shallow = tree(Meshes.towardsPoint(60, 1, 4));
    FrontTree deep = tree(Meshes.towardsPoint(240, 1, 4));
    assertThat((double) deep.choleskyFlops()).isLessThan(4.5 * shallow.choleskyFlops());
    assertThat((double) storedEntries(deep)).isLessThan(4.5 * storedEntries(shallow));
  }

  @Test
  void gradingTowardsACurveCostsLittleMoreThanItsLength() {
    FrontTree coarse = tree(Meshes.towardsCircle(12, 1, 3));
    FrontTree fourTimesAsFine = tree(Meshes.towardsCircle(16, 1, 3));
    assertThat(fourTimesAsFine.choleskyFlops()).isLessThan(8 * coarse.choleskyFlops());
    assertThat(storedEntries(fourTimesAsFine)).isLessThan(5 * storedEntries(coarse));
  }

  @Test
  void theNumberingOfABisectedMeshMattersLittle() {
    Meshes.Pattern mesh = Meshes.bisected((x, y, length, level) -> level < 10, 3);
    int last = mesh.sizes().length - 1;
    Meshes.Pattern reversed =
        new Meshes.Pattern(
            IntStream.rangeClosed(0, last).map(b -> mesh.sizes()[last - b]).toArray(),
            mesh.elements().stream()
                .map(e -> Arrays.stream(e).map(b -> last - b).toArray())
                .toList());
    assertThat((double) tree(reversed).choleskyFlops() / tree(mesh).choleskyFlops())
        .isBetween(0.8, 1.25);
  }

  @Test
  void flopsAreTheSquaredColumnCounts() {
    assertThat(flops(Meshes.grid(2, 2), Kind.POSITIVE_DEFINITE))
        .isEqualTo(IntStream.rangeClosed(1, 8).map(c -> c * c).sum());
    assertThat(flops(Meshes.chain(100, () -> 1, random), Kind.POSITIVE_DEFINITE))
        .isEqualTo(99 * 4 + 1);
    assertThat(flops(Meshes.chain(100, () -> 1, random), Kind.GENERAL)).isEqualTo(2 * (99 * 4 + 1));
  }

  @Test
  void severalChainsAreABandButRingsAndStarsAreNot() {
    assertThat(isBand(0, 3, 3, 1, 1, 3, 2, 4)).isTrue();
    assertThat(isBand(0, 1, 1, 2, 2, 0, 3, 4)).isFalse();
    assertThat(isBand(0, 1, 0, 2, 0, 3, 3, 4)).isFalse();
  }

  private boolean isBand(int... pairs) {
    List<int[]> elements = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      elements.add(Arrays.copyOfRange(pairs, i, i + 2));
    }
    return new ChainOrder().find(system(new Meshes.Pattern(new int[] {1, 1, 1, 1, 1}, elements)));
  }

  private long flops(Meshes.Pattern pattern, Kind kind) {
    SparseSolver solver = new SparseSolver(() -> {});
    solver.factor(system(pattern), kind);
    return solver.flops();
  }

  private FrontTree tree(Meshes.Pattern pattern) {
    FrontTree tree = new FrontTree(new WorkMeter(() -> {}));
    tree.build(system(pattern));
    return tree;
  }

  private ElementSystem system(Meshes.Pattern pattern) {
    return new RandomSystem(pattern, Values.DEFINITE, random).system;
  }

  private static long storedEntries(FrontTree tree) {
    long entries = 0;
    for (int f = 0; f < tree.fronts; f++) {
      long rows = Tiles.wholeStrips(tree.pivots[f]);
      entries += rows * ((rows + Tiles.STRIP) / 2 + tree.boundary[f]);
    }
    return entries;
  }
}
