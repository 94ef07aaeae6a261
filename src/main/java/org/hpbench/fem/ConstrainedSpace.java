package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.HangingNodes.Combination;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Skeleton;
import org.jspecify.annotations.Nullable;

/**
 * The continuous functions on a mesh with hanging nodes, or with Dirichlet data for only some
 * components. Values belong to nodes, which are the regular vertices and the edges of the {@link
 * Skeleton}. An element's exterior coefficients are a matrix C times the values of a few nodes, and
 * its condensed matrix S enters the system as Cᵀ S C.
 */
final class ConstrainedSpace implements Space {
  private static final int FIXED = -1;
  private static final int UNSET = -2;

  private final Mesh mesh;
  private final Skeleton skeleton;
  private final int components;

  /** Edge k is node {@code vertexCount + k}. These are where each node's scalar values begin. */
  private final int[] starts;

  /** By node and component, the first unknown, or FIXED. */
  private final int[] unknown;

  private final double[] fixedValues;
  private long fixed;

  /** By element; null where no vertex hangs, so that C only selects and turns signs. */
  private final @Nullable Combination[] combinations;

  /** Workspaces for the element at hand. */
  private final int[] ownNodes = new int[8];

  private final int[] ownSides = new int[8];
  private final int[] rows;
  private final double[] signs;
  private int[] nodes = ownNodes;

  ConstrainedSpace(Mesh mesh, Element[] elements, ElementSystem system) {
    this.mesh = mesh;
    skeleton = mesh.skeleton();
    components = elements[0].form().components();
    int count = mesh.vertexCount() + skeleton.edgeCount();
    starts = new int[count + 1];
    for (int node = 0; node < count; node++) {
      int edge = node - mesh.vertexCount();
      starts[node + 1] =
          starts[node]
              + (edge >= 0 ? mesh.edgeDegree(edge) - 1 : skeleton.support(node) < 0 ? 1 : 0);
    }
    unknown = new int[count * components];
    fixedValues = new double[starts[count] * components];
    Arrays.fill(unknown, UNSET);
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; elements[e].dirichletSides() >> side != 0; side++) {
        fix(e, side, elements[e]);
      }
    }
    rows = new int[mesh.maxDegree()];
    signs = new double[rows.length];
    combinations = new Combination[mesh.size()];
    HangingNodes hanging = new HangingNodes(mesh, this::length);
    for (int e = 0; e < mesh.size(); e++) {
      combinations[e] = hanging.touch(e) ? hanging.of(e) : null;
      for (int n = 0, used = findNodes(e); n < used; n++) {
        int node = nodes[n];
        for (int k = node * components; k < (node + 1) * components; k++) {
          unknown[k] = unknown[k] == UNSET ? system.addBlock(length(node)) : unknown[k];
        }
      }
    }
  }

  private int length(int node) {
    return starts[node + 1] - starts[node];
  }

  /** Sides on the boundary are whole edges with regular ends. */
  private void fix(int e, int side, Element element) {
    ReferenceCell cell = mesh.reference();
    boolean backwards = skeleton.position(e, side, 0) == 1;
    for (int i = 0; i < components; i++) {
      for (int part = 0; part < 3 && (element.fixedComponents(side) >> i & 1) != 0; part++) {
        int node =
            part < 2
                ? mesh.vertex(e, cell.sideVertex(side, part))
                : mesh.vertexCount() + skeleton.edge(e, side);
        for (int k = 0; k < length(node) && unknown[node * components + i] == UNSET; k++) {
          double value =
              element.dirichletValues()[cell.sideFunction(side, part + k) * components + i];
          fixedValues[(starts[node] + k) * components + i] =
              backwards && k % 2 == 1 ? -value : value;
          fixed++;
        }
        unknown[node * components + i] = FIXED;
      }
    }
  }

  /** Sets {@link #nodes} to those that an element depends on, and returns their number. */
  private int findNodes(int e) {
    Combination combination = combinations[e];
    if (combination != null) {
      nodes = combination.nodes;
      return nodes.length;
    }
    nodes = ownNodes;
    int count = 0;
    for (int k = 0; k < mesh.reference().sides(); k++) {
      ownSides[count] = k;
      nodes[count++] = mesh.vertex(e, k);
      int edge = mesh.vertexCount() + skeleton.edge(e, k);
      if (length(edge) > 0) {
        ownSides[count] = k;
        nodes[count++] = edge;
      }
    }
    return count;
  }

  /** Sets which row each value of the n-th node is, with which sign, where C only selects. */
  private void select(int e, int n, int component) {
    boolean vertex = nodes[n] < mesh.vertexCount();
    int side = ownSides[n];
    int first = vertex ? side : mesh.reference().sides() + side * (mesh.degree(e) - 1);
    boolean backwards = !vertex && skeleton.position(e, side, 0) == 1;
    for (int k = 0, length = length(nodes[n]); k < length; k++) {
      rows[k] = (first + k) * components + component;
      signs[k] = backwards && k % 2 == 1 ? -1 : 1;
    }
  }

  @Override
  public long fixedCount() {
    return fixed;
  }

  @Override
  public int unknownAt(int vertex) {
    return unknown[vertex * components];
  }

  @Override
  public boolean hasFixed(int e) {
    for (int n = 0, count = findNodes(e); n < count; n++) {
      for (int i = 0; i < components; i++) {
        if (unknown[nodes[n] * components + i] == FIXED) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void scatter(
      int e, Condensation parts, double[] load, @Nullable ElementSystem system, double[] rhs) {
    Combination combination = combinations[e];
    double[] own = load;
    if (combination == null) {
      if (system != null) {
        system.beginElement(parts.schur);
      }
    } else {
      Matrix transposed = parts.withKept(parts.form.perComponent(combination.matrix)).transposed();
      if (system != null) {
        system.beginElement(transposed.times(parts.schur).timesTransposed(transposed));
      }
      own = new double[transposed.rows()];
      transposed.multiply(load, 0, own, 0);
    }
    for (int n = 0, column = 0, count = findNodes(e); n < count; column += length(nodes[n++])) {
      int length = length(nodes[n]);
      for (int i = 0; i < components; i++) {
        int first = unknown[nodes[n] * components + i];
        if (first == FIXED) {
          continue;
        }
        if (combination == null) {
          select(e, n, i);
        }
        for (int k = 0; k < length && combination != null; k++) {
          rows[k] = (column + k) * components + i;
          signs[k] = 1;
        }
        if (system != null) {
          system.addBlockToElement(first, rows, signs, 0);
        }
        for (int k = 0; k < length; k++) {
          rhs[first + k] += signs[k] * own[rows[k]];
        }
      }
    }
  }

  @Override
  public void gather(int e, Condensation parts, double[] unknowns, double[] exterior) {
    Combination combination = combinations[e];
    int count = findNodes(e);
    if (combination != null) {
      combine(combination, unknowns, exterior);
      return;
    }
    Arrays.fill(exterior, 0, parts.exterior.length, 0);
    for (int n = 0; n < count; n++) {
      for (int i = 0; i < components; i++) {
        select(e, n, i);
        for (int k = 0, length = length(nodes[n]); k < length; k++) {
          exterior[rows[k]] = signs[k] * value(nodes[n], k, i, unknowns);
        }
      }
    }
  }

  private void combine(Combination combination, double[] unknowns, double[] exterior) {
    double[] values = new double[combination.matrix.columns()];
    double[] result = new double[combination.matrix.rows()];
    for (int i = 0; i < components; i++) {
      int column = 0;
      for (int node : combination.nodes) {
        for (int k = 0; k < length(node); k++) {
          values[column++] = value(node, k, i, unknowns);
        }
      }
      combination.matrix.multiply(values, 0, result, 0);
      for (int k = 0; k < result.length; k++) {
        exterior[k * components + i] = result[k];
      }
    }
  }

  private double value(int node, int k, int component, double[] unknowns) {
    int first = unknown[node * components + component];
    return first == FIXED
        ? fixedValues[(starts[node] + k) * components + component]
        : unknowns[first + k];
  }
}
