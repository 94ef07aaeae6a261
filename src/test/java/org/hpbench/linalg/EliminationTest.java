package org.hpbench.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hpbench.linalg.RandomSystem.Values;
import org.hpbench.linalg.SparseSolver.Kind;
import org.junit.jupiter.api.Test;

class EliminationTest {
  private final Random random = new Random(7);
  private final WorkMeter meter = new WorkMeter(() -> {});

  @Test
  void everyOrderReportsTheFlopsOfAnEliminationOnTheGraph() {
    for (int trial = 0; trial < 60; trial++) {
      Meshes.Pattern pattern =
          switch (trial % 3) {
            case 0 -> Meshes.random(1 + random.nextInt(90), random);
            case 1 -> Meshes.grid(2 + random.nextInt(12), 1 + random.nextInt(2));
            default -> Meshes.towardsPoint(random.nextInt(12), 1, 1 + random.nextInt(3));
          };
      ElementSystem system = new RandomSystem(pattern, Values.DEFINITE, random).system;
      Incidence incidence = incidence(system);
      List<Integer> blocks = new ArrayList<>(IntStream.range(0, system.blocks).boxed().toList());
      Collections.shuffle(blocks, random);
      Dissection dissection = new Dissection(system, incidence, meter);
      assertThat(dissection.run(Double.MAX_VALUE)).isTrue();
      assertThat(Arrays.stream(dissection.order).sorted().toArray())
          .isEqualTo(IntStream.range(0, system.blocks).toArray());
      for (int[] order : List.of(dissection.order, blocks.stream().mapToInt(b -> b).toArray())) {
        assertThat(new EliminationTree(system, incidence, order, meter).flops())
            .isEqualTo(countedFlops(system, order));
      }
      MinimumFill greedy = new MinimumFill(meter);
      greedy.order(system, incidence);
      blocks.sort(Comparator.comparingInt(greedy::stepOf));
      // Within a step the pivot goes first, and any other order can only leave out some fill.
      assertThat((double) countedFlops(system, blocks.stream().mapToInt(b -> b).toArray()))
          .isBetween(0.9 * greedy.flops(), (double) greedy.flops());
    }
  }

  @Test
  void aLargeGridOfQuadrilateralsIsDissectedAndSolved() {
    RandomSystem given = new RandomSystem(quadtreeGrid(7, 3), Values.DEFINITE, random);
    ElementSystem system = given.system;
    MinimumFill greedy = new MinimumFill(meter);
    greedy.order(system, incidence(system));
    SparseSolver solver = new SparseSolver(() -> {});
    solver.factor(system, Kind.POSITIVE_DEFINITE);
    assertThat(solver.flops()).isLessThan(greedy.flops());
    double[] b = given.times(Dense.vector(system.unknowns(), random), false);
    double[] x = b.clone();
    solver.solve(x);
    assertThat(Dense.distance(given.times(x, false), b)).isLessThan(1e-13 * Dense.norm(b));
  }

  @Test
  void aDissectionGivesUpAtItsLimit() {
    ElementSystem system = new RandomSystem(quadtreeGrid(4, 1), Values.DEFINITE, random).system;
    assertThat(new Dissection(system, incidence(system), meter).run(17 * 17 * 17)).isFalse();
    assertThat(new Dissection(system, incidence(system), meter).run(2 * 17 * 17 * 17)).isTrue();
  }

  /** Bilinear elements in the order of their quadtree. */
  private static Meshes.Pattern quadtreeGrid(int levels, int blockSize) {
    int side = 1 << levels;
    Meshes.Pattern grid = Meshes.grid(side + 1, blockSize);
    List<int[]> elements = new ArrayList<>();
    for (int leaf = 0; leaf < side * side; leaf++) {
      int row = 0;
      int column = 0;
      for (int level = 0; level < levels; level++) {
        column |= (leaf >> (2 * level) & 1) << level;
        row |= (leaf >> (2 * level + 1) & 1) << level;
      }
      elements.add(grid.elements().get(row * side + column));
    }
    return new Meshes.Pattern(grid.sizes(), elements);
  }

  private static Incidence incidence(ElementSystem system) {
    Incidence incidence = new Incidence();
    incidence.build(system);
    return incidence;
  }

  private static long countedFlops(ElementSystem system, int[] order) {
    BitSet[] neighbours = new BitSet[system.unknowns()];
    Arrays.setAll(neighbours, u -> new BitSet());
    ElementView element = new ElementView();
    for (int e = 0; e < system.elements(); e++) {
      element.load(system, e);
      BitSet clique = new BitSet();
      Arrays.stream(element.unknown, 0, element.size).forEach(clique::set);
      clique.stream().forEach(u -> neighbours[u].or(clique));
    }
    BitSet gone = new BitSet();
    long flops = 0;
    for (int b : order) {
      for (int u = system.blockStart[b]; u < system.blockStart[b + 1]; u++) {
        BitSet column = neighbours[u];
        column.andNot(gone);
        flops += (long) column.cardinality() * column.cardinality();
        gone.set(u);
        column.stream().forEach(v -> neighbours[v].or(column));
      }
    }
    return flops;
  }
}
