package org.hpbench.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hpbench.basis.NewNodes;
import org.hpbench.fem.Form;
import org.hpbench.linalg.Cholesky;
import org.hpbench.linalg.Matrix;

/**
 * The factored matrix of a bisection's local problem. The two or four children stand in a ring
 * around the midpoint: each one's side 2 is the next one's side 1. Rings of one shape share it.
 */
final class BisectionRing {
  /** A child's new functions as rows of shape functions, and its matrices in them. */
  record Matrices(Matrix functions, Matrix stiffness, Matrix energy) {}

  private record Shape(List<Form> children, boolean onDirichletSide) {}

  private static final Form.Derived<Map<Shape, BisectionRing>> RINGS =
      new Form.Derived<>((form, degree) -> new HashMap<>());

  /** With varying coefficients every new neighbour makes a new ring. */
  private static final int MOST_PER_FORM = 8;

  private static final Form.Derived<Matrices> MATRICES =
      new Form.Derived<>(
          (form, degree) -> {
            Matrix functions = form.perComponent(NewNodes.of(degree).functions());
            Matrix energy = functions.times(form.energy(degree)).timesTransposed(functions);
            Matrix stiffness =
                form.isEnergy()
                    ? energy
                    : functions.times(form.stiffness(degree)).timesTransposed(functions);
            return new Matrices(functions, stiffness, energy);
          });

  final Matrices[] matrices;

  /** By child, the unknown of each of its new functions, or -1 on a Dirichlet side. */
  final int[][] unknowns;

  final int size;
  private final Consumer<double[]> solver;

  static BisectionRing of(List<Form> children, int degree, boolean onDirichletSide) {
    Map<Shape, BisectionRing> known = children.get(0).get(RINGS, degree);
    Shape shape = new Shape(children, onDirichletSide);
    if (known.size() >= MOST_PER_FORM && !known.containsKey(shape)) {
      known.clear();
    }
    return known.computeIfAbsent(shape, key -> new BisectionRing(key, degree));
  }

  private BisectionRing(Shape shape, int degree) {
    matrices =
        shape.children.stream().map(form -> form.get(MATRICES, degree)).toArray(Matrices[]::new);
    unknowns = new int[matrices.length][matrices[0].stiffness.rows()];
    size = number(shape, degree, unknowns);
    Matrix matrix = new Matrix(size, size);
    for (int child = 0; child < matrices.length; child++) {
      int[] unknown = unknowns[child];
      for (int i = 0; i < unknown.length; i++) {
        for (int j = 0; j < unknown.length && unknown[i] >= 0; j++) {
          if (unknown[j] >= 0) {
            matrix.add(unknown[i], unknown[j], matrices[child].stiffness.get(i, j));
          }
        }
      }
    }
    if (shape.children.stream().allMatch(Form::isEnergy)) {
      Cholesky factor = new Cholesky(matrix);
      solver =
          x -> {
            factor.forward(x, x.length);
            factor.backward(x, x.length);
          };
    } else {
      Matrix inverse = matrix.inverse();
      solver = x -> inverse.multiply(x.clone(), 0, x, 0);
    }
  }

  private static int number(Shape shape, int degree, int[][] unknowns) {
    NewNodes nodes = NewNodes.of(degree);
    int components = shape.children.get(0).components();
    int count = 0;
    // By spoke and distance from the outer corner, a node's first unknown plus one.
    int[][] onSpoke = new int[4][degree + 1];
    for (int child = 0; child < unknowns.length; child++) {
      for (int n = 0; n < nodes.size(); n++) {
        NewNodes.Node node = nodes.node(n);
        int spoke =
            node.atMidpoint() == degree
                ? 0
                : node.atVertex1() == 0 ? child : node.atVertex2() == 0 ? (child + 1) % 4 : -1;
        boolean fixed = shape.onDirichletSide && spoke >= 0 && spoke != 1;
        int first =
            spoke < 0 || onSpoke[spoke][node.atMidpoint()] == 0
                ? count
                : onSpoke[spoke][node.atMidpoint()] - 1;
        if (!fixed && first == count) {
          count += components;
          if (spoke >= 0) {
            onSpoke[spoke][node.atMidpoint()] = first + 1;
          }
        }
        for (int i = 0; i < components; i++) {
          unknowns[child][n * components + i] = fixed ? -1 : first + i;
        }
      }
    }
    return count;
  }

  /** Replaces a load by the solution. */
  void solve(double[] x) {
    solver.accept(x);
  }
}
