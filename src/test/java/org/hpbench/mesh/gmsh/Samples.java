package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hpbench.mesh.MeshData;

/** The files that Gmsh made, small ones made here, and measures of what is read from them. */
final class Samples {
  private Samples() {}

  static Path path(String name) {
    return Path.of("src/test/resources/meshes", name + ".msh");
  }

  static MeshData read(String name) {
    return GmshFile.read(path(name));
  }

  /** A character for each byte, so that binary files can be edited too. */
  static String text(String name) {
    try {
      return Files.readString(path(name), ISO_8859_1);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  static GmshFile open(String text) {
    return new GmshFile("m.msh", text.getBytes(ISO_8859_1));
  }

  static MeshData parse(String text) {
    return GmshFile.parse("m.msh", text.getBytes(ISO_8859_1));
  }

  /**
   * A file of version 2.2 from lists like "0 0, 1 0, 0 1" and "1 2 3". Tags count from 1, and each
   * element has an entity of its own and no group.
   */
  static String file(String points, String cells) {
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
    String[] nodes = points.split(", ", -1);
    text.append(nodes.length).append('\n');
    for (int k = 0; k < nodes.length; k++) {
      text.append(k + 1).append(' ').append(nodes[k]).append(" 0\n");
    }
    String[] elements = cells.split(", ", -1);
    text.append("$EndNodes\n$Elements\n").append(elements.length).append('\n');
    for (int k = 0; k < elements.length; k++) {
      long type = elements[k].chars().filter(c -> c == ' ').count();
      text.append((k + 1) + " " + type + " 2 0 " + (k + 1) + " " + elements[k] + "\n");
    }
    return text.append("$EndElements\n").toString();
  }

  static double x(MeshData data, int vertex) {
    return data.points()[2 * vertex];
  }

  static double y(MeshData data, int vertex) {
    return data.points()[2 * vertex + 1];
  }

  static int vertex(MeshData data, int cell, int corner) {
    return data.cells()[cell * data.corners() + corner % data.corners(cell)];
  }

  static double distance(MeshData data, int a, int b) {
    return Math.hypot(x(data, b) - x(data, a), y(data, b) - y(data, a));
  }

  /** The signed length or area of a cell. */
  static double measure(MeshData data, int cell) {
    int first = vertex(data, cell, 0);
    if (data.corners() == 2) {
      return x(data, vertex(data, cell, 1)) - x(data, first);
    }
    double sum = 0;
    for (int k = 2; k < data.corners(cell); k++) {
      int a = vertex(data, cell, k - 1);
      int b = vertex(data, cell, k);
      sum += (x(data, a) - x(data, first)) * (y(data, b) - y(data, first)) / 2;
      sum -= (y(data, a) - y(data, first)) * (x(data, b) - x(data, first)) / 2;
    }
    return sum;
  }

  static double measure(MeshData data, String region) {
    return IntStream.range(0, data.cellRegions().length)
        .filter(cell -> data.regions().get(data.cellRegions()[cell]).equals(region))
        .mapToDouble(cell -> measure(data, cell))
        .sum();
  }

  static double length(MeshData data, String boundary) {
    return IntStream.range(0, data.sideBoundaries().length)
        .filter(k -> data.boundaries().get(data.sideBoundaries()[k]).equals(boundary))
        .mapToDouble(k -> distance(data, data.sides()[2 * k], data.sides()[2 * k + 1]))
        .sum();
  }
}
