package org.hpbench.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.hpbench.mesh.MeshData;
import org.hpbench.mesh.gmsh.GmshFile;
import org.hpbench.param.BadInputException;

/**
 * A plug-in's mesh goes through the Gmsh reader, which knows all the ways a mesh can be unsound.
 */
final class ArrayMesh {
  private static final String NAME = "the mesh";

  private ArrayMesh() {}

  static MeshData checked(double[][] vertices, int[][] cells) {
    if (cells.length == 0) {
      throw new BadInputException(NAME + " has no cells");
    }
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
    text.append(vertices.length).append('\n');
    for (int k = 0; k < vertices.length; k++) {
      double[] vertex = vertices[k];
      if (vertex.length != 2 && (vertex.length != 1 || cells[0].length != 2)) {
        throw new BadInputException(NAME + ": vertex " + k + " needs x and y");
      }
      text.append(k + 1).append(' ').append(vertex[0]).append(' ');
      text.append(vertex.length == 2 ? vertex[1] : 0).append(" 0\n");
    }
    text.append("$EndNodes\n$Elements\n").append(cells.length).append('\n');
    for (int k = 0; k < cells.length; k++) {
      int corners = cells[k].length;
      if (corners < 2 || corners > 4 || corners != cells[0].length) {
        throw new BadInputException(NAME + ": all cells must have 2 vertices, or 3, or 4");
      }
      // Gmsh's types 1, 2 and 3 are the line, the triangle and the quadrilateral.
      text.append(k + 1).append(' ').append(corners - 1).append(" 2 0 1");
      for (int vertex : cells[k]) {
        if (vertex < 0 || vertex >= vertices.length) {
          throw new BadInputException(NAME + ": cell " + k + " has the unknown vertex " + vertex);
        }
        text.append(' ').append(vertex + 1);
      }
      text.append('\n');
    }
    try {
      return GmshFile.parse(NAME, text.append("$EndElements\n").toString().getBytes(UTF_8));
    } catch (BadInputException fault) {
      throw new BadInputException(
          String.valueOf(fault.getMessage()).replaceFirst("^" + NAME + ":\\d+", NAME));
    }
  }
}
