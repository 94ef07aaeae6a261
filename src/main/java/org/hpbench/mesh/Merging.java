package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the splits that can be undone. */
final class Merging {
  private Merging() {}

  static List<int[]> groups(Mesh mesh) {
    List<int[]> groups = new ArrayList<>();
    for (int e = 0; e < mesh.size(); e++) {
      if (!startsFamily(mesh, e)) {
        continue;
      }
      if (mesh.reference().sides() != 3) {
        groups.add(IntStream.range(e, e + mesh.cell(e).siblings().count()).toArray());
        continue;
      }
      // A triangle's first child has half of the bisected edge as side 1, and meets there the
      // second child of the triangle that was bisected with it, if that child is still whole.
      int second = mesh.neighbour(e, 1);
      if (second < 0) {
        groups.add(new int[] {e, e + 1});
      } else if (second > e
          && startsFamily(mesh, second - 1)
          && mesh.vertex(second, 0) == mesh.vertex(e, 0)) {
        groups.add(new int[] {e, e + 1, second - 1, second});
      }
    }
    return groups;
  }

  private static boolean startsFamily(Mesh mesh, int e) {
    Cell parent = mesh.cell(e).parent();
    int end = e + mesh.cell(e).siblings().count();
    boolean whole = parent != null && end <= mesh.size();
    for (int other = e + 1; whole && other < end; other++) {
      whole = mesh.cell(other).parent() == parent;
    }
    return whole;
  }
}
