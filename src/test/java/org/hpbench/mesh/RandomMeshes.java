package org.hpbench.mesh;

import java.util.Random;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Triangle;

/** Seeded irregular meshes of the unit square and interval. */
public final class RandomMeshes {
  private RandomMeshes() {}

  /**
   * Eighteen distorted triangles with newest nodes at random, so that they need long closures.
   * Boundary parts are 0 (x = 0), 1 (x = 1), 2 (y = 0) and 3 (y = 1).
   */
  public static Mesh square(Random random) {
    MeshBuilder builder = new MeshBuilder(Triangle.CELL);
    for (int k = 0; k < 16; k++) {
      builder.addVertex(shaken(k % 4, random), shaken(k / 4, random));
    }
    for (int k = 0; k < 11; k += k % 4 == 2 ? 2 : 1) {
      for (int[] corners : new int[][] {{k, k + 1, k + 5}, {k, k + 4, k + 5}}) {
        int first = random.nextInt(3);
        builder.addCell(0, corners[first], corners[(first + 1) % 3], corners[(first + 2) % 3]);
      }
    }
    return builder.build((a, b) -> Math.abs(a - b) == 1 ? 2 + a / 12 : a % 4 / 3);
  }

  public static Mesh interval(Random random) {
    MeshBuilder builder = new MeshBuilder(Interval.CELL);
    for (int k = 0; k < 4; k++) {
      builder.addVertex(shaken(k, random), 0);
    }
    for (int k = 0; k < 3; k++) {
      builder.addCell(0, k, k + 1);
    }
    return builder.build((a, b) -> a / 3);
  }

  private static double shaken(int line, Random random) {
    return (line + (line % 3 == 0 ? 0 : 0.4 * (random.nextDouble() - 0.5))) / 3;
  }

  /** Splits, merges and changes of degree at random. */
  public static Plan plan(Mesh mesh, Random random, int lowestDegree, int highestDegree) {
    Plan plan = new Plan(mesh);
    double splitting = 4.0 / mesh.size();
    for (int e = 0; e < mesh.size(); e++) {
      if (random.nextDouble() < splitting) {
        plan.split(e, 1 + random.nextInt(3));
        plan.setChildDegree(e, random.nextInt(2), random.nextInt(lowestDegree, highestDegree + 1));
      }
      if (mesh.degree(e) < lowestDegree || random.nextInt(3) == 0) {
        plan.setDegree(e, random.nextInt(lowestDegree, highestDegree + 1));
      }
    }
    for (int[] group : mesh.mergeableGroups()) {
      if (random.nextInt(3) == 0) {
        plan.merge(group);
      }
    }
    return plan;
  }

  public static Mesh adapted(Mesh initial, Random random, int lowestDegree, int highestDegree) {
    Mesh mesh = initial;
    for (int step = 0; step < 5; step++) {
      mesh = mesh.apply(plan(mesh, random, lowestDegree, highestDegree));
    }
    return mesh;
  }
}
