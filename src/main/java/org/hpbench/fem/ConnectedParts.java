package org.hpbench.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.hpbench.mesh.Mesh;

/** Finds the connected parts of a mesh in which no element is anchored. */
public final class ConnectedParts {
  /** In place of a number, for an element whose part holds an anchored one. */
  public static final int ANCHORED = -1;

  private final int[] parents;

  private ConnectedParts(int size) {
    parents = new int[size];
    Arrays.setAll(parents, e -> e);
  }

  /**
   * For each element, the number of its part, from 0, or {@link #ANCHORED}.
   *
   * @param throughVertices whether a common vertex joins two elements, or only a common side
   */
  public static int[] unanchored(Mesh mesh, boolean throughVertices, IntPredicate isAnchored) {
    ConnectedParts parts = new ConnectedParts(mesh.size());
    int[] atVertex = new int[mesh.vertexCount()];
    Arrays.fill(atVertex, -1);
    for (int e = 0; e < mesh.size(); e++) {
      for (int k = 0; k < mesh.reference().sides(); k++) {
        parts.join(e, mesh.neighbour(e, k));
        if (throughVertices) {
          parts.join(e, atVertex[mesh.vertex(e, k)]);
          atVertex[mesh.vertex(e, k)] = e;
        }
      }
    }
    BitSet anchored = new BitSet();
    for (int e = 0; e < mesh.size(); e++) {
      if (!anchored.get(parts.root(e)) && isAnchored.test(e)) {
        anchored.set(parts.root(e));
      }
    }
    int[] numbers = new int[mesh.size()];
    for (int e = 0, count = 0; e < numbers.length; e++) {
      int root = parts.root(e);
      numbers[e] = anchored.get(root) ? ANCHORED : root == e ? count++ : numbers[root];
    }
    return numbers;
  }

  /** How many parts such numbers name. */
  public static int count(int[] numbers) {
    return Arrays.stream(numbers).max().orElse(ANCHORED) + 1;
  }

  /** The root of a part is its first element. */
  private void join(int e, int other) {
    if (other >= 0) {
      int first = root(e);
      int second = root(other);
      parents[Math.max(first, second)] = Math.min(first, second);
    }
  }

  private int root(int element) {
    int e = element;
    while (parents[e] != e) {
      parents[e] = parents[parents[e]];
      e = parents[e];
    }
    return e;
  }
}
