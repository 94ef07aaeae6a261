package org.hpbench.reference;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hpbench.basis.Children;
import org.hpbench.basis.Quad;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The splits that lead from an initial mesh to a refined one, as a binary tree for each initial
 * cell. It has no coordinates, so it is exact at any depth. Nodes are numbered in preorder, and the
 * leaves are the mesh's elements in their order.
 *
 * <p>A quadrilateral is halved along axis 0 (ξ) or 1 (η); its quarters are the ξ-halves of its
 * η-halves. Intervals and triangles have one way to split, which counts as axis 0.
 */
final class Forest {
  /** The axis of a node that is not split. */
  static final int LEAF = -1;

  private final byte[] axes;

  /** By node, the first one after its descendants. */
  private final int[] ends;

  /** By node and for the end, the number of leaves before it. */
  private final int[] leavesBefore;

  private final int[] roots;

  /** Takes over the axis of each node. */
  Forest(byte[] axes) {
    this.axes = axes;
    ends = new int[axes.length];
    for (int node = axes.length - 1; node >= 0; node--) {
      ends[node] = axes[node] == LEAF ? node + 1 : ends[ends[node + 1]];
    }
    leavesBefore = new int[axes.length + 1];
    for (int node = 0; node < axes.length; node++) {
      leavesBefore[node + 1] = leavesBefore[node] + (axes[node] == LEAF ? 1 : 0);
    }
    roots = IntStream.iterate(0, node -> node < axes.length, node -> ends[node]).toArray();
  }

  /** Null unless the mesh comes from the initial one by cuts through the middle. */
  static @Nullable Forest of(Mesh mesh, Mesh initial) {
    Tracer tracer = new Tracer(mesh);
    for (int root = 0; root < initial.size(); root++) {
      if (tracer.element == mesh.size()
          || !Arrays.equals(tracer.climbTo(1).corners(), initial.cell(root).corners())
          || !tracer.trace(1)) {
        return null;
      }
    }
    return tracer.element == mesh.size()
        ? new Forest(Arrays.copyOf(tracer.axes, tracer.nodes))
        : null;
  }

  int size() {
    return axes.length;
  }

  int rootCount() {
    return roots.length;
  }

  /** The node of an initial cell. */
  int root(int cell) {
    return roots[cell];
  }

  int axis(int node) {
    return axes[node];
  }

  /** Half 0 or 1 of a node that is split. */
  int child(int node, int half) {
    return half == 0 ? node + 1 : ends[node + 1];
  }

  /** The element that a leaf is, or the first in a node. */
  int firstElement(int node) {
    return leavesBefore[node];
  }

  /** The first element after those in a node. */
  int endElement(int node) {
    return leavesBefore[ends[node]];
  }

  int elementCount() {
    return leavesBefore[axes.length];
  }

  /** Reads the trees off the elements' ancestors, which it visits once each. */
  private static final class Tracer {
    private final Mesh mesh;

    /** By level, the ancestors of the next element. */
    private final Cell[] path;

    final byte[] axes;
    int nodes;
    int element;

    Tracer(Mesh mesh) {
      this.mesh = mesh;
      path = new Cell[mesh.maxLevel() + 1];
      axes = new byte[2 * mesh.size()];
    }

    Cell climbTo(int level) {
      Cell cell = mesh.cell(element);
      path[cell.level()] = cell;
      while (cell.level() > level) {
        cell = Objects.requireNonNull(cell.parent());
        path[cell.level()] = cell;
      }
      return cell;
    }

    /** Adds the tree of the next element's ancestor at a level; false at a cut off the middle. */
    boolean trace(int level) {
      if (mesh.cell(element).level() == level) {
        axes[nodes++] = LEAF;
        element++;
        return true;
      }
      Children cut = path[level + 1].siblings();
      boolean quarters = cut == Quad.CELL.children();
      if (cut != mesh.reference().children() && cut != Quad.halves(0) && cut != Quad.halves(1)) {
        return false;
      }
      axes[nodes++] = (byte) (quarters || cut == Quad.halves(1) ? 1 : 0);
      for (int child = 0; child < cut.count(); child++) {
        if (quarters && child % 2 == 0) {
          axes[nodes++] = 0;
        }
        if (child > 0) {
          climbTo(level + 1);
        }
        if (!trace(level + 1)) {
          return false;
        }
      }
      return true;
    }
  }
}
