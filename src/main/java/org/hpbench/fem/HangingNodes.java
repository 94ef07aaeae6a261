package org.hpbench.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hpbench.basis.Constraint;
import org.hpbench.basis.Lobatto;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Skeleton;

/** Writes the coefficients of elements at hanging nodes in a {@link ConstrainedSpace}'s nodes. */
final class HangingNodes {
  /** An element's exterior coefficients, of one component, are the matrix times these nodes. */
  static final class Combination {
    final int[] nodes;
    final Matrix matrix;

    Combination(int[] nodes, Matrix matrix) {
      this.nodes = nodes;
      this.matrix = matrix;
    }
  }

  private final Mesh mesh;
  private final Skeleton skeleton;
  private final IntUnaryOperator lengthOfNode;
  private final Map<Integer, Map<Integer, double[]>> hangingVertices = new HashMap<>();

  HangingNodes(Mesh mesh, IntUnaryOperator lengthOfNode) {
    this.mesh = mesh;
    this.skeleton = mesh.skeleton();
    this.lengthOfNode = lengthOfNode;
  }

  private int length(int node) {
    return lengthOfNode.applyAsInt(node);
  }

  /** Whether a vertex of the element hangs. If none does, its sides are whole edges too. */
  boolean touch(int e) {
    for (int corner = 0; corner < mesh.reference().sides(); corner++) {
      if (skeleton.support(mesh.vertex(e, corner)) >= 0) {
        return true;
      }
    }
    return false;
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

  /** Puts the first column of each node that an element depends on, and counts the columns. */
  int findColumns(int e, Map<Integer, Integer> columns) {
    int width = 0;
    for (int k = 0; k < mesh.reference().sides(); k++) {
      for (int node : vertexWeights(mesh.vertex(e, k)).keySet()) {
        width += columns.putIfAbsent(node, width) == null ? length(node) : 0;
      }
      int node = mesh.vertexCount() + skeleton.edge(e, k);
      width += length(node) > 0 && columns.putIfAbsent(node, width) == null ? length(node) : 0;
    }
    return width;
  }

  Combination of(int e) {
    int corners = mesh.reference().sides();
    int modes = mesh.degree(e) - 1;
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    int width = findColumns(e, columns);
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
    return new Combination(columns.keySet().stream().mapToInt(Integer::intValue).toArray(), matrix);
  }
}
