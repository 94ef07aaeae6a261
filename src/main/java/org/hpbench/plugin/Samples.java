package org.hpbench.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.hpbench.api.Point;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.fem.Solution;
import org.hpbench.fem.StrongResidual;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * The solution at some points of one element. Each quantity is evaluated at all of them when it is
 * first asked for, so a plug-in is charged only for what it reads.
 */
final class Samples {
  /** What {@link Point#residual} means at these points. */
  @FunctionalInterface
  interface Residual {
    double at(int point, int component);
  }

  private record Location(double xi, double eta, double x, double y, double weight) {}

  /** One for each solution. */
  private static final class Workspace {
    final ScatteredPoints scattered;
    final double[] modes;
    final double[] work = new double[Sampling.CAPACITY];

    Workspace(Solution solution) {
      scattered = new ScatteredPoints(solution.mesh().reference());
      modes = solution.workspace();
    }
  }

  private final Solution solution;
  private final int element;
  private final Cell cell;
  private final List<Location> locations;

  /** For each component: the values, the derivatives by ξ and by η, and Lu. */
  private final double[][] rows;

  private @Nullable Sampling rule;

  /** More than 64 points need {@link #evaluatedOn}. */
  Samples(ElementView view, int count) {
    solution = view.solution().primary();
    solution.effort().checkpoint();
    element = view.index();
    cell = view.cell();
    locations = new ArrayList<>(count);
    rows = new double[4 * solution.components()][];
  }

  /**
   * Takes both kinds of coordinates, since on a tiny cell neither follows exactly from the other.
   */
  void add(double xi, double eta, double x, double y, double weight) {
    locations.add(new Location(xi, eta, x, y, weight));
  }

  /** For points that are those of a Gauss rule, which evaluates faster. */
  Samples evaluatedOn(Sampling gauss) {
    rule = gauss;
    return this;
  }

  List<Point> points() {
    return points(this::strongResidual);
  }

  List<Point> points(Residual residual) {
    List<Point> points = new ArrayList<>(locations.size());
    for (int q = 0; q < locations.size(); q++) {
      points.add(new Sample(q, residual));
    }
    return Collections.unmodifiableList(points);
  }

  Point point(int q) {
    return new Sample(q, this::strongResidual);
  }

  private double[] row(int component, int quantity) {
    int slot = 4 * Objects.checkIndex(component, solution.components()) + quantity;
    if (rows[slot] == null) {
      rows[slot] = evaluate(component, quantity);
    }
    return rows[slot];
  }

  private double[] evaluate(int component, int quantity) {
    Workspace space = solution.shared(Workspace.class, Workspace::new);
    int degree = solution.mesh().degree(element);
    double[] modes = space.modes;
    if (quantity == 3) {
      modes =
          solution.shared(StrongResidual.class, StrongResidual::new).operator(element)[component];
    } else {
      cell.reference()
          .shapes()
          .expansion(quantity, degree)
          .toModes(
              solution.coefficients(),
              solution.offset(element) + component,
              solution.components(),
              modes);
    }
    if (rule == null) {
      space.scattered.clear();
      locations.forEach(at -> space.scattered.add(at.xi, at.eta, 0));
    }
    double[] values = new double[locations.size()];
    (rule == null ? space.scattered : rule).evaluate(modes, degree, values, space.work);
    return values;
  }

  private double strongResidual(int q, int component) {
    Location at = locations.get(q);
    // The modes of Lu carry a twisted cell's varying Jacobian.
    double operator = row(component, 3)[q] * cell.measure() / cell.measure(at.xi, at.eta);
    double[] source = new double[solution.components()];
    Field field = solution.equation().source(cell.region());
    if (field != null) {
      field.at(at.x, at.y, source);
    }
    return source[component] - operator;
  }

  private final class Sample implements Point {
    private final int q;
    private final Location at;
    private final Residual residual;

    Sample(int q, Residual residual) {
      this.q = q;
      this.at = locations.get(q);
      this.residual = residual;
    }

    @Override
    public double x() {
      return at.x;
    }

    @Override
    public double y() {
      return at.y;
    }

    @Override
    public double weight() {
      return at.weight;
    }

    @Override
    public double value(int component) {
      return row(component, 0)[q];
    }

    @Override
    public double[] gradient(int component) {
      double[] gradient = new double[2];
      int dimension = cell.reference().dimension();
      for (int along = 0; along < dimension; along++) {
        for (int axis = 0; axis < dimension; axis++) {
          gradient[axis] +=
              cell.inverseJacobian(along, axis, at.xi, at.eta) * row(component, 1 + along)[q];
        }
      }
      return gradient;
    }

    @Override
    public double[] flux(int component) {
      int first = 3 * Objects.checkIndex(component, solution.components()) + 1;
      Coefficients matrix = coefficients();
      double[] flux = new double[2];
      for (int other = 0; other < solution.components(); other++) {
        double[] gradient = gradient(other);
        for (int axis = 0; axis < cell.reference().dimension(); axis++) {
          flux[axis] +=
              matrix.get(first + axis, 3 * other + 1) * gradient[0]
                  + matrix.get(first + axis, 3 * other + 2) * gradient[1];
        }
      }
      return flux;
    }

    @Override
    public double diffusion() {
      Coefficients matrix = coefficients();
      int dimension = cell.reference().dimension();
      double sum = 0;
      for (int first = 0; first < matrix.size(); first += 3) {
        for (int axis = 1; axis <= dimension; axis++) {
          sum += matrix.get(first + axis, first + axis);
        }
      }
      return sum / (solution.components() * dimension);
    }

    private Coefficients coefficients() {
      Coefficients matrix = new Coefficients(solution.components());
      solution.equation().coefficients(cell.region(), at.x, at.y, matrix);
      return matrix;
    }

    @Override
    public double residual(int component) {
      return residual.at(q, Objects.checkIndex(component, solution.components()));
    }
  }
}
