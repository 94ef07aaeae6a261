package org.hpbench.fem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hpbench.basis.Constraint;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Skeleton;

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
  private final int[][] nodes;

  /** By element, C for one component. */
  private final Matrix[] constraints;

  private final Map<Integer, Map<Integer, double[]>> hangingVertices = new LinkedHashMap<>();
  private long fixed;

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
    nodes = new int[mesh.size()][];
    constraints = new Matrix[mesh.size()];
    for (int e = 0; e < mesh.size(); e++) {
      constrain(e);
      for (int node : nodes[e]) {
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

  /** A vertex's value as weights on the values of nodes. Chains end, as supports are older. */
  private Map<Integer, double[]> vertexWeights(int vertex) {
    int edge = skeleton.support(vertex);
    if (edge < 0) {
      return Map.of(vertex, new double[] {1});
    }
    Map<Integer, double[]> weights = hangingVertices.get(vertex);
    if (weights == null) {
      weights = new LinkedHashMap<>();
      int degree = mesh.edgeDegree(edge);
      double[] values = new double[degree + 1];
      Lobatto.values(skeleton.position(vertex), degree, values);
      for (int end = 0; end < 2; end++) {
        for (var entry : vertexWeights(skeleton.end(edge, end)).entrySet()) {
          double[] sum = weights.computeIfAbsent(entry.getKey(), node -> new double[length(node)]);
          for (int k = 0; k < sum.length; k++) {
            sum[k] += values[end] * entry.getValue()[k];
          }
        }
      }
      if (degree > 1) {
        weights.put(mesh.vertexCount() + edge, Arrays.copyOfRange(values, 2, degree + 1));
      }
      hangingVertices.put(vertex, weights);
    }
    return weights;
  }

  private void constrain(int e) {
    int corners = mesh.reference().sides();
    int modes = mesh.degree(e) - 1;
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    int width = 0;
    for (int k = 0; k < corners; k++) {
      for (int node : vertexWeights(mesh.vertex(e, k)).keySet()) {
        width += columns.putIfAbsent(node, width) == null ? length(node) : 0;
      }
      int node = mesh.vertexCount() + skeleton.edge(e, k);
      width += length(node) > 0 && columns.putIfAbsent(node, width) == null ? length(node) : 0;
    }
    Matrix matrix = new Matrix(corners * (1 + modes), width);
    for (int k = 0; k < corners; k++) {
      for (var entry : vertexWeights(mesh.vertex(e, k)).entrySet()) {
        double[] weights = entry.getValue();
        System.arraycopy(
            weights,
            0,
            matrix.data(),
            k * width + columns.getOrDefault(entry.getKey(), 0),
            weights.length);
      }
      int node = mesh.vertexCount() + skeleton.edge(e, k);
      Matrix part =
          Constraint.coefficients(
              skeleton.position(e, k, 0), skeleton.position(e, k, 1), length(node) + 1);
      int column = columns.getOrDefault(node, 0);
      for (int i = 0; i < length(node); i++) {
        for (int j = i; j < length(node); j++) {
          matrix.set(corners + k * modes + i, column + j, part.get(2 + i, 2 + j));
        }
      }
    }
    nodes[e] = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
    constraints[e] = matrix;
  }

  @Override
  public long fixedCount() {
    return fixed;
  }

  @Override
  public boolean hasFixed(int e) {
    for (int node : nodes[e]) {
      for (int i = 0; i < components; i++) {
        if (unknown[node * components + i] == FIXED) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void scatter(
      int e, Condensation parts, double[] load, ElementSystem system, double[] rhs) {
    Matrix scalar = constraints[e];
    // Where C only selects and turns signs, the shared S serves as it is.
    int[] rows = new int[scalar.columns() * components];
    double[] signs = new double[rows.length];
    double[] own = load;
    if (selects(scalar, rows, signs)) {
      system.beginElement(parts.schur);
    } else {
      Matrix transposed = parts.form.perComponent(scalar).transposed();
      system.beginElement(transposed.times(parts.schur).timesTransposed(transposed));
      own = new double[rows.length];
      transposed.multiply(load, 0, own, 0);
      Arrays.setAll(rows, k -> k % scalar.columns() * components + k / scalar.columns());
      Arrays.fill(signs, 1);
    }
    int column = 0;
    for (int node : nodes[e]) {
      for (int i = 0; i < components; i++) {
        int first = unknown[node * components + i];
        int at = i * scalar.columns() + column;
        if (first != FIXED) {
          system.addBlockToElement(first, rows, signs, at);
          for (int k = 0; k < length(node); k++) {
            rhs[first + k] += signs[at + k] * own[rows[at + k]];
          }
        }
      }
      column += length(node);
    }
  }

  /** Whether each column has a single entry of ±1; if so, sets those by component and column. */
  private boolean selects(Matrix scalar, int[] rows, double[] signs) {
    for (int row = 0; row < scalar.rows(); row++) {
      for (int column = 0; column < scalar.columns(); column++) {
        double entry = scalar.get(row, column);
        if (Math.abs(entry) > 1e-14) {
          if (Math.abs(Math.abs(entry) - 1) > 1e-14 || signs[column] != 0) {
            return false;
          }
          for (int i = 0; i < components; i++) {
            rows[i * scalar.columns() + column] = row * components + i;
            signs[i * scalar.columns() + column] = Math.signum(entry);
          }
        }
      }
    }
    return Arrays.stream(signs).allMatch(sign -> sign != 0);
  }

  @Override
  public void gather(int e, Condensation parts, double[] unknowns, double[] exterior) {
    Matrix scalar = constraints[e];
    double[] values = new double[scalar.columns()];
    double[] result = new double[scalar.rows()];
    for (int i = 0; i < components; i++) {
      int column = 0;
      for (int node : nodes[e]) {
        int first = unknown[node * components + i];
        for (int k = 0; k < length(node); k++) {
          values[column++] =
              first == FIXED
                  ? fixedValues[(starts[node] + k) * components + i]
                  : unknowns[first + k];
        }
      }
      scalar.multiply(values, 0, result, 0);
      for (int k = 0; k < result.length; k++) {
        exterior[k * components + i] = result[k];
      }
    }
  }
}
