package org.hpbench.problem.file;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hpbench.formula.Tape;
import org.hpbench.mesh.Cell;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Field;

/** Dirichlet data along one side of an initial mesh, as a function of a parameter from 0 to 1. */
final class Trace {
  /** The nearest that a limit is probed, in steps between neighbouring doubles. */
  private static final double NEAREST = 64;

  /** The ratio of the distances of successive probes. */
  private static final double WIDER = 16;

  /** A difference that changes by less than this share between probes has settled. */
  private static final double SETTLED = 0.01;

  /** A search cuts its interval into this many parts. */
  private static final int PARTS = 4;

  /** How far into the cell the slope across the side is measured, as a share of the way. */
  private static final double DEPTH = 1e-4;

  final Domain.Side side;

  /** The step in the parameter that moves a point to the next double. */
  final double resolution;

  private final Field data;
  private final double[] value = new double[1];

  Trace(Domain.Side side, Field data) {
    this.side = side;
    this.data = data;
    double length = side.cell().sideLength(side.side());
    double largest = length;
    for (int end = 0; end < 2; end++) {
      largest = Math.max(largest, Math.max(Math.abs(x(end)), Math.abs(y(end))));
    }
    resolution = Math.max(Math.ulp(1.0), Math.ulp(largest) / length);
  }

  double x(double t) {
    return t == 1 ? side.cell().x(end()) : side.cell().sideX(side.side(), t);
  }

  double y(double t) {
    return t == 1 ? side.cell().y(end()) : side.cell().sideY(side.side(), t);
  }

  private int end() {
    return side.cell().reference().sideVertex(side.side(), 1);
  }

  /** NaN where the data has no value, which is a fault of another kind. */
  double at(double t) {
    try {
      data.at(x(t), y(t), value);
      return value[0];
    } catch (BadInputException undefined) {
      return Double.NaN;
    }
  }

  /** The value a number of times the nearest distance away; before the place, if it is negative. */
  double beside(double t, double steps) {
    return at(Math.max(0, Math.min(1, t + steps * NEAREST * resolution)));
  }

  /** Whether a point is nearer to a place than any probe of a limit. */
  boolean isAt(double t, double x, double y) {
    double length = side.cell().sideLength(side.side());
    return Math.hypot(x - x(t), y - y(t)) < NEAREST / 2 * resolution * length;
  }

  /**
   * The limit of a difference, which is a function of the steps of {@link #beside}; 0 unless that
   * is clearly more than what is left of a steep front, or of a power of the distance. Aitken's
   * extrapolation removes a power exactly, and even r^0.1 is still 0.04 at the nearest probe.
   */
  static double limit(DoubleUnaryOperator difference) {
    double near = difference.applyAsDouble(1);
    double middle = difference.applyAsDouble(WIDER);
    double far = difference.applyAsDouble(WIDER * WIDER);
    double ratio = (middle - near) / (far - middle);
    if (!(ratio > 0 && ratio < 1 - SETTLED / 10)) {
      return Math.abs(middle - near) < SETTLED * Math.abs(near) ? near : 0;
    }
    double rest = (middle - near) * ratio / (1 - ratio);
    double limit = near - rest;
    // Several powers, or 1 / log r, leave a false limit of the order of the rest. One that small
    // counts only if the values in the place itself bear it out.
    boolean confirmed = Math.abs(difference.applyAsDouble(0) - limit) < Math.abs(limit) / 2;
    return confirmed || Math.abs(limit) > 2 * Math.abs(rest) ? limit : 0;
  }

  /** The size of the data's derivative across the side; 0 if it has no values off the side. */
  double slopeAcross() {
    Cell cell = side.cell();
    double x = x(0.37);
    double y = y(0.37);
    double dx = DEPTH * (cell.x(0.3, 0.3) - x);
    double dy = DEPTH * (cell.y(0.3, 0.3) - y);
    try {
      data.at(x + dx, y + dy, value);
      double first = value[0];
      data.at(x + 2 * dx, y + 2 * dy, value);
      return Math.abs(value[0] - first) / Math.hypot(dx, dy);
    } catch (RuntimeException onlyForTheSide) {
      return 0;
    }
  }

  /**
   * Evenly spaced parameters, with those at which a switch changes its sign and one between each
   * two, so that a narrow pulse is met too.
   */
  double[] samples(int count, List<Tape> switches) {
    TreeSet<Double> all = new TreeSet<>();
    for (int k = 0; k <= count; k++) {
      all.add((double) k / count);
    }
    for (Tape term : switches) {
      double from = 0;
      double before = sign(term, 0);
      for (double to : List.copyOf(all)) {
        double after = sign(term, to);
        if (before * after < 0) {
          all.add(zero(term, from, to));
        }
        from = to;
        before = after;
      }
    }
    double[] places = all.stream().mapToDouble(t -> t).toArray();
    double[] samples = new double[2 * places.length - 1];
    Arrays.setAll(samples, k -> (places[k / 2] + places[(k + 1) / 2]) / 2);
    return samples;
  }

  private double sign(Tape term, double t) {
    term.at(x(t), y(t), value);
    return Math.signum(value[0]);
  }

  private double zero(Tape term, double from, double to) {
    double first = sign(term, from);
    double low = from;
    double high = to;
    while (high - low > resolution) {
      double middle = (low + high) / 2;
      if (sign(term, middle) == first) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /**
   * The neighbouring parameters between which the data changes most abruptly; none if it is smooth
   * to the tolerance. The search follows the part whose change differs most from that of the
   * others, since a small jump may be less than the slope's share, or against it.
   */
  List<Double> roughest(double from, double to, double tolerance) {
    double low = from;
    double high = to;
    double[] places = new double[PARTS + 1];
    double[] values = new double[PARTS + 1];
    double[] changes = new double[PARTS];
    while (high - low > resolution) {
      for (int k = 0; k <= PARTS; k++) {
        places[k] = k == PARTS ? high : low + (high - low) * k / PARTS;
        values[k] = at(places[k]);
      }
      Arrays.setAll(changes, k -> values[k + 1] - values[k]);
      double[] sorted = changes.clone();
      Arrays.sort(sorted);
      double median = (sorted[PARTS / 2 - 1] + sorted[PARTS / 2]) / 2;
      int worst = 0;
      for (int k = 1; k < PARTS; k++) {
        worst = Math.abs(changes[k] - median) > Math.abs(changes[worst] - median) ? k : worst;
      }
      if (!(Math.abs(changes[worst] - median) > tolerance / 2)) {
        return List.of();
      }
      low = places[worst];
      high = places[worst + 1];
    }
    return List.of(low, high);
  }
}
