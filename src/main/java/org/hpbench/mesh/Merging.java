package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.List;

/** Finds the splits that can be undone. */
final class Merging {
  private Merging() {}

  static List<int[]> groups(Mesh mesh) {
    List<int[]> groups = new ArrayList<>();
    for (int e = 0; e < mesh.size(); e++) {
      if (!startsPair(mesh, e)) {
        continue;
      }
      // A triangle's first child has half of the bisected edge as side 1, and meets there the
      // second child of the triangle that was bisected with it, if that child is still whole.
      int second = mesh.reference().dimension() == 1 ? -1 : mesh.neighbour(e, 1);
      if (second < 0) {
        groups.add(new int[] {e, e + 1});
      } else if (second > e
          && startsPair(mesh, second - 1)
          && mesh.vertex(second, 0) == mesh.vertex(e, 0)) {
        groups.add(new int[] {e, e + 1, second - 1, second});
      }
    }
    return groups;
  }

  private static boolean startsPair(Mesh mesh, int e) {
    Cell parent = mesh.cell(e).parent();
    return parent != null && e + 1 < mesh.size() && mesh.cell(e + 1).parent() == parent;
  }
}
