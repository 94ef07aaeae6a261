package org.hpbench.mesh;

import java.util.Random;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;

/** Seeded meshes of the unit square, of quadrilaterals with hanging nodes. */
public final class RandomQuadMeshes {
  public static final int HIGHEST_DEGREE = 8;

  private RandomQuadMeshes() {}

  /**
   * Nine distorted cells, each starting at any of its corners. The boundary parts are those of
   * {@link RandomMeshes#square}.
   */
  public static Mesh square(Random random) {
    MeshBuilder builder = new MeshBuilder(Quad.CELL);
    for (int k = 0; k < 16; k++) {
      builder.addVertex(shaken(k % 4, random), shaken(k / 4, random));
    }
    for (int k = 0; k < 11; k += k % 4 == 2 ? 2 : 1) {
      int[] around = {k, k + 1, k + 5, k + 4, k, k + 1, k + 5};
      int first = random.nextInt(4);
      builder.addCell(0, around[first], around[first + 1], around[first + 2], around[first + 3]);
    }
    return builder.build((a, b) -> Math.abs(a - b) == 1 ? 2 + a / 12 : a % 4 / 3);
  }

  private static double shaken(int line, Random random) {
    return (line + (line % 3 == 0 ? 0 : 0.4 * (random.nextDouble() - 0.5))) / 3;
  }

  /** The mesh after five random plans. */
  public static Mesh adapted(Random random, int lowestDegree) {
    Mesh mesh = square(random).startingWith(e -> order(random, lowestDegree));
    for (int step = 0; step < 5; step++) {
      mesh = mesh.apply(plan(mesh, random, lowestDegree));
    }
    return mesh;
  }

  /** Splits of every kind, merges and changes of degree. */
  public static Plan plan(Mesh mesh, Random random, int lowestDegree) {
    Plan plan = new Plan(mesh);
    for (int e = 0; e < mesh.size(); e++) {
      if (random.nextInt(mesh.size()) < 3) {
        Children cut = cut(random);
        plan.setCut(e, cut);
        plan.split(e, random.nextInt(4) == 0 ? 2 : 1);
        plan.setChildDegree(e, random.nextInt(cut.count()), order(random, lowestDegree));
      }
      if (random.nextInt(3) == 0) {
        plan.setDegree(e, order(random, lowestDegree));
      }
    }
    for (int[] group : mesh.mergeableGroups()) {
      if (random.nextInt(3) == 0) {
        plan.merge(group);
      }
    }
    return plan;
  }

  private static int order(Random random, int lowest) {
    int inXi = random.nextInt(lowest, HIGHEST_DEGREE + 1);
    return random.nextBoolean() ? inXi : Order.of(inXi, random.nextInt(lowest, HIGHEST_DEGREE + 1));
  }

  private static Children cut(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Quad.halves(random.nextInt(2));
      case 1 -> Quad.cut(splitPoint(random), 1);
      case 2 -> Quad.cut(1, splitPoint(random));
      case 3 -> Quad.cut(splitPoint(random), splitPoint(random));
      default -> Quad.CELL.children();
    };
  }

  /** Often a quarter, so that neighbours reach one point by different splits. */
  private static double splitPoint(Random random) {
    return random.nextBoolean() ? random.nextInt(1, 4) / 4.0 : random.nextDouble(0.2, 0.8);
  }
}
