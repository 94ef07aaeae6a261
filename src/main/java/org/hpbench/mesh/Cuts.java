package org.hpbench.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.basis.ReferenceCell;

/**
 * Opens an initial mesh along some sides, so that those become boundary as the lips of a slit are.
 *
 * <p>Each fan of cells around a vertex gets a vertex of its own. That also separates parts of a
 * domain that touch in a single point, which functions of finite energy do not join either.
 */
public final class Cuts {
  private Cuts() {}

  /**
   * Returns the mesh itself if nothing changes.
   *
   * @param parts what {@link Cell#boundary} shall be, by element and side. Two neighbours stay
   *     joined if they have the same there.
   */
  public static Mesh apply(Mesh mesh, int[] parts) {
    ReferenceCell reference = mesh.reference();
    int sides = reference.sides();
    int[] fans = IntStream.range(0, parts.length).toArray();
    boolean same = true;
    for (int at = 0; at < parts.length; at++) {
      int e = at / sides;
      int side = at % sides;
      same &= parts[at] == mesh.cell(e).boundary(side);
      int other = mesh.neighbour(e, side);
      if (other > e && parts[at] == parts[other * sides + mesh.neighbourSide(e, side)]) {
        for (int end = 0; end < 2; end++) {
          int its = other * sides + reference.sideVertex(mesh.neighbourSide(e, side), 1 - end);
          int fan = root(fans, e * sides + reference.sideVertex(side, end));
          fans[root(fans, its)] = fan;
        }
      }
    }
    MeshBuilder builder = new MeshBuilder(reference);
    int[] roots = IntStream.range(0, fans.length).filter(at -> fans[at] == at).toArray();
    if (same && roots.length == mesh.vertexCount()) {
      return mesh;
    }
    for (int at : roots) {
      builder.addVertex(mesh.cell(at / sides).x(at % sides), mesh.cell(at / sides).y(at % sides));
    }
    for (int e = 0; e < mesh.size(); e++) {
      builder.addCell(
          mesh.cell(e).region(),
          IntStream.range(e * sides, (e + 1) * sides)
              .map(at -> Arrays.binarySearch(roots, root(fans, at)))
              .toArray());
    }
    return builder.build(parts);
  }

  private static int root(int[] parents, int start) {
    int at = start;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
