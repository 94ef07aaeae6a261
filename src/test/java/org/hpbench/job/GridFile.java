package org.hpbench.job;

import java.util.ArrayList;
import java.util.List;

/** Writes the unit square as a Gmsh file, with regions west and east of x = 1/2. */
final class GridFile {
  private final int n;
  private final List<String> names = new ArrayList<>(List.of("2 1 \"west\"", "2 2 \"east\""));
  private final List<String> elements = new ArrayList<>();

  GridFile(int n, String element) {
    this.n = n;
    for (int at = 0; at < n * n; at++) {
      int i = at % n;
      int j = at / n;
      int region = 2 * i < n ? 1 : 2;
      if (element.equals("quad")) {
        add(3, region, node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1));
      } else {
        add(2, region, node(i, j), node(i + 1, j), node(i + 1, j + 1));
        add(2, region, node(i, j), node(i + 1, j + 1), node(i, j + 1));
      }
    }
  }

  /** Names a row of equal lines from one node of the grid to another. */
  GridFile curve(String name, int fromI, int fromJ, int toI, int toJ, int lines) {
    int tag = group(1, name);
    int step = (node(toI, toJ) - node(fromI, fromJ)) / lines;
    for (int k = 0; k < lines; k++) {
      add(1, tag, node(fromI, fromJ) + k * step, node(fromI, fromJ) + (k + 1) * step);
    }
    return this;
  }

  GridFile point(String name, int i, int j) {
    add(15, group(0, name), node(i, j));
    return this;
  }

  private int group(int dimension, String name) {
    names.add(dimension + " " + (names.size() + 1) + " \"" + name + "\"");
    return names.size();
  }

  private int node(int i, int j) {
    return 1 + i + j * (n + 1);
  }

  private void add(int type, int tag, int... nodes) {
    StringBuilder line = new StringBuilder(elements.size() + 1 + " " + type + " 2 " + tag + " 1");
    for (int node : nodes) {
      line.append(' ').append(node);
    }
    elements.add(line.toString());
  }

  String text() {
    List<String> nodes = new ArrayList<>();
    for (int j = 0; j <= n; j++) {
      for (int i = 0; i <= n; i++) {
        nodes.add(node(i, j) + " " + (double) i / n + " " + (double) j / n + " 0");
      }
    }
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
        + section("PhysicalNames", names)
        + section("Nodes", nodes)
        + section("Elements", elements);
  }

  private static String section(String name, List<String> lines) {
    return "$"
        + name
        + "\n"
        + lines.size()
        + "\n"
        + String.join("\n", lines)
        + "\n$End"
        + name
        + "\n";
  }
}
