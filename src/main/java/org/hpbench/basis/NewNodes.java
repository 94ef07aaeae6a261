package org.hpbench.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.linalg.Matrix;

/**
 * What a bisection adds in the h-hierarchical basis of one degree: the Lagrange functions of those
 * of a child's equally spaced nodes that the parent does not have.
 */
public final class NewNodes {
  /**
   * A node's barycentric coordinates in the child, times the degree. New ones have an odd first.
   */
  public record Node(int atMidpoint, int atVertex1, int atVertex2) {}

  private static final SharedTable<NewNodes> BY_DEGREE = SharedTable.byDegree(NewNodes::new);

  private final List<Node> nodes = new ArrayList<>();
  private final Matrix functions;
  private final Matrix values;

  public static NewNodes of(int degree) {
    return BY_DEGREE.get(degree);
  }

  private NewNodes(int degree) {
    ReferenceCell cell = Triangle.CELL;
    int size = cell.size(degree);
    double[] xi = new double[size];
    double[] eta = new double[size];
    List<Integer> added = new ArrayList<>();
    for (int first = 0, k = 0; first <= degree; first++) {
      for (int second = 0; first + second <= degree; second++, k++) {
        xi[k] = (double) second / degree;
        eta[k] = (double) (degree - first - second) / degree;
        if (first % 2 == 1) {
          added.add(k);
          nodes.add(new Node(first, second, degree - first - second));
        }
      }
    }
    double[][] modes = new double[size][size];
    cell.modes(degree, xi, eta, size, modes);
    Matrix atNodes = cell.shapes().expansion(0, degree).times(modes, size);
    int[] rows = added.stream().mapToInt(Integer::intValue).toArray();
    int[] all = IntStream.range(0, size).toArray();
    functions = atNodes.inverse().select(rows, all);
    values = atNodes.transposed().select(rows, all);
  }

  public int size() {
    return nodes.size();
  }

  public Node node(int index) {
    return nodes.get(index);
  }

  /** A row of shape-function coefficients for each node's Lagrange function. */
  public Matrix functions() {
    return functions;
  }

  /** Takes shape-function coefficients to the values at the nodes. */
  public Matrix values() {
    return values;
  }
}
