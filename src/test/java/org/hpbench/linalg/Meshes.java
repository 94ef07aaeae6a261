package org.hpbench.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The block structure of condensed finite element systems. */
final class Meshes {
  /** The size of each block, and the blocks of each element. */
  @SuppressWarnings("ArrayRecordComponent") // Patterns are never compared.
  record Pattern(int[] sizes, List<int[]> elements) {}

  /** Whether to bisect an edge of [-1, 1] x [-1, 1], given its midpoint and length. */
  interface Grading {
    boolean refines(double x, double y, double length, int level);
  }

  private record Point(double x, double y) {
    Point towards(Point other) {
      return new Point((x + other.x) / 2, (y + other.y) / 2);
    }
  }

  private record Triangle(Point peak, Point left, Point right, int level) {
    Triangle child(Point from, Point to) {
      return new Triangle(left.towards(right), from, to, level + 1);
    }
  }

  private Meshes() {}

  /** Bilinear elements on a grid of side x side vertices. */
  static Pattern grid(int side, int blockSize) {
    List<int[]> elements = new ArrayList<>();
    for (int i = 0; i + 1 < side; i++) {
      for (int v = i * side; v + 1 < (i + 1) * side; v++) {
        elements.add(new int[] {v, v + 1, v + side, v + side + 1});
      }
    }
    return new Pattern(IntStream.range(0, side * side).map(v -> blockSize).toArray(), elements);
  }

  /** Intervals whose vertices are numbered at random. */
  static Pattern chain(int blocks, IntSupplier size, Random random) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, blocks).boxed().toList());
    Collections.shuffle(names, random);
    List<int[]> elements = new ArrayList<>();
    for (int v = 0; v + 1 < blocks; v++) {
      elements.add(new int[] {names.get(v), names.get(v + 1)});
    }
    elements.add(new int[] {names.get(0)});
    return new Pattern(IntStream.generate(size).limit(blocks).toArray(), elements);
  }

  /** Random cliques, some empty, in several components; each block is also an element alone. */
  static Pattern random(int blocks, Random random) {
    List<int[]> elements = new ArrayList<>();
    for (int b = 0; b < blocks; b++) {
      int from = b / 25 * 25;
      elements.add(new int[] {b});
      elements.add(
          random.ints(random.nextInt(5), from, Math.min(blocks, from + 25)).distinct().toArray());
    }
    return new Pattern(random.ints(blocks, 1, 6).toArray(), elements);
  }

  static Pattern towardsPoint(int levels, double spread, int degree) {
    return bisected((x, y, h, level) -> level < levels && Math.hypot(x, y) < spread * h, degree);
  }

  static Pattern towardsCircle(int levels, double spread, int degree) {
    return bisected(
        (x, y, h, level) -> level < levels && Math.abs(Math.hypot(x, y) - 0.7) < spread * h,
        degree);
  }

  /**
   * Newest-node bisection. Vertices and edges are named by their midpoints. The mesh conforms if
   * the grading is gentle, as those above are from a spread of 1 on.
   */
  static Pattern bisected(Grading grading, int degree) {
    List<Triangle> open = new ArrayList<>();
    Point[] corners = {new Point(1, 1), new Point(-1, 1), new Point(-1, -1), new Point(1, -1)};
    for (int k = 0; k < 4; k++) {
      open.add(new Triangle(new Point(0, 0), corners[k], corners[(k + 1) % 4], 0));
    }
    Map<Point, Integer> names = new HashMap<>();
    List<Integer> sizes = new ArrayList<>();
    List<int[]> elements = new ArrayList<>();
    while (!open.isEmpty()) {
      Triangle t = open.remove(open.size() - 1);
      Point middle = t.left.towards(t.right);
      if (grading.refines(middle.x, middle.y, 2 * Math.pow(2, -t.level / 2.0), t.level)) {
        open.add(t.child(t.peak, t.left));
        open.add(t.child(t.right, t.peak));
        continue;
      }
      Point[] nodes = {
        t.peak, t.left, t.right, middle, t.peak.towards(t.left), t.peak.towards(t.right)
      };
      int[] blocks = new int[degree == 1 ? 3 : 6];
      for (int k = 0; k < blocks.length; k++) {
        if (names.putIfAbsent(nodes[k], sizes.size()) == null) {
          sizes.add(k < 3 ? 1 : degree - 1);
        }
        blocks[k] = names.get(nodes[k]);
      }
      elements.add(blocks);
    }
    return new Pattern(sizes.stream().mapToInt(Integer::intValue).toArray(), elements);
  }
}
