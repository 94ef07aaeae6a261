package org.hpbench.run;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A manufactured problem on a stretched and shifted grid, as a problem file with its mesh. */
final class RandomProblem {
  private static final List<String> SIDES = List.of("left", "right", "bottom", "top");

  private final Random random;

  /** 2, 3 or 4. */
  private final int corners;

  private final int columns;
  private final int rows;
  private final double width;
  private final double height;
  private final double shift;

  RandomProblem(Random random) {
    this.random = random;
    corners = 2 + random.nextInt(3);
    columns = 1 + random.nextInt(4);
    rows = corners == 2 ? 0 : 1 + random.nextInt(3);
    width = oneOf(0.01, 1.0, 1.0, 30.0);
    height = width / oneOf(1, 1, 3, 30, 1000);
    shift = width * oneOf(0.0, 0.0, -0.5, 1000.0);
  }

  @SafeVarargs
  private <T> T oneOf(T... options) {
    return options[random.nextInt(options.length)];
  }

  /** Odd or even about the middle of the domain or of its cells, or neither. */
  private String factor(String t, int cells) {
    int waves = oneOf(1, 2, cells, 2 * cells);
    return oneOf(
        "sin(%s*pi*%s)".formatted(waves, t),
        "cos(%s*pi*%s)".formatted(waves, t),
        "(2*%s - 1)^%s".formatted(t, 2 + random.nextInt(4)),
        "exp(-20*(%s - 0.5)^2)".formatted(t),
        "exp(%s)".formatted(t));
  }

  Path write(Path folder) throws IOException {
    Files.writeString(folder.resolve("grid.msh"), mesh());
    String across = corners == 2 ? "1" : oneOf("1", factor("t", rows), factor("t", rows));
    List<String> conditions = new ArrayList<>();
    int fixed = random.nextInt(corners == 2 ? 2 : 4);
    for (int side = 0; side < (corners == 2 ? 2 : 4); side++) {
      String robin = "{robin: {transfer: %s}}".formatted(1 / width);
      conditions.add(
          SIDES.get(side)
              + ": "
              + (side == fixed ? "dirichlet" : oneOf("dirichlet", "dirichlet", "neumann", robin)));
    }
    return Files.writeString(
        folder.resolve("random.yaml"),
        """
        domain: {mesh: grid.msh}
        definitions: {s: (x - (%s))/%s, t: %s}
        solution: %s * %s
        diffusion: %s
        reaction: %s
        boundary: {%s}
        """
            .formatted(
                shift,
                width,
                corners == 2 ? "0" : "y/" + height,
                factor("s", columns),
                across,
                oneOf("1", "1", "1 + s^2"),
                oneOf(0.0, 0.0, 10 / width / width),
                String.join(", ", conditions)));
  }

  private int node(int column, int row) {
    return 1 + row * (columns + 1) + column;
  }

  private String mesh() {
    List<String> nodes = new ArrayList<>();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        double y = rows == 0 ? 0 : height * row / rows;
        nodes.add("%s %s %s 0".formatted(node(column, row), shift + width * column / columns, y));
      }
    }
    List<String> names = new ArrayList<>();
    for (int side = 0; side < (corners == 2 ? 2 : 4); side++) {
      names.add("%s %s \"%s\"".formatted(corners == 2 ? 0 : 1, side + 1, SIDES.get(side)));
    }
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
        + section("PhysicalNames", names)
        + section("Nodes", nodes)
        + section("Elements", corners == 2 ? intervals() : cells());
  }

  private static String section(String name, List<String> lines) {
    return "$%s\n%s\n%s\n$End%s\n".formatted(name, lines.size(), String.join("\n", lines), name);
  }

  /** Gmsh's types of element go by the number of nodes: 15, 1, 2 and 3. */
  private static void add(List<String> elements, int group, int... nodes) {
    String list = IntStream.of(nodes).mapToObj(Integer::toString).collect(joining(" "));
    int type = nodes.length == 1 ? 15 : nodes.length - 1;
    elements.add("%s %s 2 %s 1 %s".formatted(elements.size() + 1, type, group, list));
  }

  private List<String> intervals() {
    List<String> elements = new ArrayList<>();
    add(elements, 1, node(0, 0));
    add(elements, 2, node(columns, 0));
    IntStream.range(0, columns).forEach(i -> add(elements, 0, node(i, 0), node(i + 1, 0)));
    return elements;
  }

  private List<String> cells() {
    List<String> elements = new ArrayList<>();
    for (int j = 0; j < rows; j++) {
      add(elements, 1, node(0, j), node(0, j + 1));
      add(elements, 2, node(columns, j), node(columns, j + 1));
    }
    for (int i = 0; i < columns; i++) {
      add(elements, 3, node(i, 0), node(i + 1, 0));
      add(elements, 4, node(i, rows), node(i + 1, rows));
      for (int j = 0; j < rows; j++) {
        if (corners == 4) {
          add(elements, 0, node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1));
        } else {
          add(elements, 0, node(i, j), node(i + 1, j), node(i + 1, j + 1));
          add(elements, 0, node(i, j), node(i + 1, j + 1), node(i, j + 1));
        }
      }
    }
    return elements;
  }
}
