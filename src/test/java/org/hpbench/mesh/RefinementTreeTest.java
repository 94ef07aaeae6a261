package org.hpbench.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RefinementTreeTest {
  private static Mesh initial(int kind, Random random) {
    return switch (kind) {
      case 0 -> RandomMeshes.interval(random);
      case 1 -> RandomMeshes.square(random);
      default -> RandomQuadMeshes.square(random);
    };
  }

  private static Mesh cut(RefinementTree tree, IntPredicate test) {
    int[] nodes = tree.cut(test);
    return tree.meshOf(nodes, Arrays.stream(nodes).map(node -> 3).toArray());
  }

  private static void assertSame(Mesh actual, Mesh expected) {
    assertThat(actual.size()).isEqualTo(expected.size());
    assertThat(actual.dofs()).isEqualTo(expected.startingWith(e -> 3).dofs());
    for (int e = 0; e < actual.size(); e++) {
      assertThat(actual.cell(e).corners()).isEqualTo(expected.cell(e).corners());
      for (int side = 0; side < actual.reference().sides(); side++) {
        assertThat(actual.neighbour(e, side)).isEqualTo(expected.neighbour(e, side));
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void itsLeavesAreTheMeshThatAPlanWouldMake(
      @ForAll long seed, @ForAll @IntRange(max = 2) int kind) {
    Random random = new Random(seed);
    Mesh mesh = RandomMeshes.adapted(initial(kind, random), random, 1, 3);
    RefinementTree tree = new RefinementTree(mesh);
    Plan plan = new Plan(mesh);
    for (int e : random.ints(5, 0, mesh.size()).toArray()) {
      plan.split(e, 1);
      tree.split(tree.nodeOf(e), mesh.reference().children());
    }
    Mesh leaves = cut(tree, node -> tree.children(node).length == 0);
    Mesh expected = mesh.apply(plan);
    assertSame(leaves, expected);
    for (int e = 0; e < leaves.size(); e++) {
      assertThat(leaves.origin(e)).isEqualTo(expected.origin(e));
    }
  }

  @Property(tries = 30, seed = "2")
  void itsRootsAreTheInitialMesh(@ForAll long seed, @ForAll @IntRange(max = 2) int kind) {
    Random random = new Random(seed);
    Mesh initial = initial(kind, random);
    RefinementTree tree = new RefinementTree(RandomMeshes.adapted(initial, random, 1, 3));
    assertSame(cut(tree, node -> true), initial);
  }

  @Property(tries = 40, seed = "3")
  void trianglesConformAfterSplitsOfAnyDepth(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = RandomMeshes.adapted(RandomMeshes.square(random), random, 1, 3);
    RefinementTree tree = new RefinementTree(mesh);
    for (int k = 0; k < 60; k++) {
      tree.split(tree.size() - 1 - random.nextInt(12), mesh.reference().children());
    }
    assertThat(tree.size()).isGreaterThan(tree.existing() + 20);
    MeshTest.assertConforming(cut(tree, node -> tree.children(node).length == 0));
  }
}
