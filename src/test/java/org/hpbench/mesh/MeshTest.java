package org.hpbench.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hpbench.basis.Triangle;

class MeshTest {
  @Property(tries = 100, seed = "1")
  void staysConformingUnderRandomRefinementAndCoarsening(@ForAll long seed, @ForAll boolean flat) {
    Random random = new Random(seed);
    Mesh mesh = flat ? RandomMeshes.interval(random) : RandomMeshes.square(random);
    for (int step = 0; step < 10; step++) {
      Plan plan = RandomMeshes.plan(mesh, random, 1, 6);
      Mesh next = mesh.apply(plan);
      assertConforming(next);
      for (int e = 0; e < next.size(); e++) {
        int origin = next.origin(e);
        int generations = next.cell(e).level() - mesh.cell(origin).level();
        assertThat(generations)
            .isGreaterThanOrEqualTo(plan.splits(origin) > 0 ? plan.splits(origin) : -1);
        Cell ancestor = next.cell(e);
        for (int k = 0; k < generations; k++) {
          ancestor = ancestor.parent();
        }
        assertThat(ancestor)
            .isSameAs(generations < 0 ? mesh.cell(origin).parent() : mesh.cell(origin));
      }
      mesh = next;
    }
  }

  /** A hanging node would leave a side inside the domain without a neighbour. */
  static void assertConforming(Mesh mesh) {
    double measure = 0;
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      assertThat(cell.measure()).isPositive();
      measure += cell.measure();
      for (int side = 0; side < mesh.reference().sides(); side++) {
        int neighbour = mesh.neighbour(e, side);
        int part = cell.boundary(side);
        assertThat(neighbour >= 0).isEqualTo(part == Cell.INTERIOR);
        if (neighbour < 0) {
          assertThat(part < 2 ? cell.sideX(side, 0.5) : cell.sideY(side, 0.5)).isEqualTo(part % 2);
          continue;
        }
        int other = mesh.neighbourSide(e, side);
        assertThat(mesh.neighbour(neighbour, other)).isEqualTo(e);
        assertThat(mesh.cell(neighbour).sideX(other, 0.75))
            .isCloseTo(cell.sideX(side, 0.25), within(1e-15));
        assertThat(mesh.cell(neighbour).sideY(other, 0.75))
            .isCloseTo(cell.sideY(side, 0.25), within(1e-15));
      }
    }
    assertThat(measure).isCloseTo(1, within(1e-13));
  }

  @Property(tries = 30, seed = "2")
  void mergingUndoesEveryRefinementOfAMatchedMesh(@ForAll long seed) {
    Mesh initial = twoTriangles();
    Mesh mesh = RandomMeshes.adapted(initial, new Random(seed), 1, 1);
    while (!mesh.mergeableGroups().isEmpty()) {
      Plan plan = new Plan(mesh);
      mesh.mergeableGroups().forEach(plan::merge);
      mesh = mesh.apply(plan);
    }
    assertThat(mesh.size()).isEqualTo(2);
    assertThat(mesh.cell(1)).isSameAs(initial.cell(1));
    assertThat(mesh.vertexCount()).isEqualTo(4);
  }

  @Example
  void onlyDoublesLimitTheLevel() {
    Mesh atOrigin = gradedTowards(0);
    assertThat(atOrigin.maxLevel()).isBetween(600, 700);
    assertConforming(atOrigin);
    Mesh atOne = gradedTowards(1);
    assertThat(atOne.maxLevel()).isBetween(75, 106);
    assertConforming(atOne);
  }

  private static Mesh gradedTowards(double corner) {
    Predicate<Cell> touches =
        cell -> {
          boolean found = false;
          for (int v = 0; v < 3; v++) {
            found |= cell.x(v) == corner && cell.y(v) == corner;
          }
          return found;
        };
    Mesh mesh = twoTriangles();
    Plan plan = new Plan(mesh);
    plan.split(0, 1000);
    plan.focusSplits(touches);
    return mesh.apply(plan);
  }

  private static Mesh twoTriangles() {
    MeshBuilder builder = new MeshBuilder(Triangle.CELL);
    for (int k = 0; k < 4; k++) {
      builder.addVertex(k & 1, k >> 1);
    }
    builder.addCell(0, 1, 3, 0);
    builder.addCell(0, 2, 0, 3);
    return builder.build((a, b) -> Math.abs(a - b) == 1 ? 2 + a / 2 : a % 2);
  }
}
