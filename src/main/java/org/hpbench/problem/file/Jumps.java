package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.hpbench.formula.Tape;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * Finds where Dirichlet data jumps. No function of finite energy has such values, so the norm grows
 * with each level, and a relative tolerance is met while the solution is still wrong.
 *
 * <p>Only values are looked at, so plug-ins are served too. Each side is searched for abrupt
 * changes, and the limits from both directions are compared there and at each vertex between two
 * Dirichlet sides. The lips of a slit share only the vertex at its tip.
 *
 * <p>Where the limits agree and only the value in the point differs, as that of {@code (x < 1) + (x
 * > 1)} does, the limit replaces it. The solver would take that value for a vertex.
 */
public final class Jumps {
  /** Of the data's range. Nodes in single precision and rounded constants cause less. */
  private static final double NEGLIGIBLE = 1e-7;

  /** Of the data's magnitude, and of the coordinates: what rounding and meshing may change. */
  private static final double ROUNDING = 1e-11;

  /** The intervals that are searched on all sides together, and at least on each. */
  private static final int INTERVALS = 1024;

  private static final int FEWEST_INTERVALS = 8;

  private final List<Boundary> boundaries;
  private final double tolerance;
  private @Nullable String first;

  /**
   * Looks at all Dirichlet sides.
   *
   * @param byPart the conditions
   * @param switches by part, terms at whose zeros the data may jump; inner ones first
   */
  public Jumps(Domain domain, List<Boundary> byPart, IntFunction<List<Tape>> switches) {
    boundaries = new ArrayList<>(byPart);
    List<Trace> traces =
        domain.sides.stream()
            .filter(side -> domain.dimension() == 2 && byPart.get(side.part()).isDirichlet())
            .map(side -> new Trace(side, byPart.get(side.part()).data()))
            .toList();
    // With a power of two, the samples are the vertices that refinement makes first.
    int count =
        Math.max(FEWEST_INTERVALS, Integer.highestOneBit(INTERVALS / Math.max(1, traces.size())));
    List<double[]> samples =
        traces.stream().map(own -> own.samples(count, switches.apply(own.side.part()))).toList();
    tolerance = tolerance(traces, samples, domain.size);
    for (int k = 0; k < traces.size(); k++) {
      along(traces.get(k), samples.get(k));
    }
    Map<Integer, Trace> byStart = new HashMap<>();
    traces.forEach(trace -> byStart.put(vertex(domain, trace, 0), trace));
    for (Trace before : traces) {
      Trace after = byStart.get(vertex(domain, before, 1));
      if (after != null) {
        compare(before, 1, after, 0);
      }
    }
  }

  /** The conditions by part, with limits in the place of single values that differ from them. */
  public List<Boundary> boundaries() {
    return boundaries;
  }

  /** Throws a {@code BadInputException} if the data jumps. */
  public void refuse() {
    if (first != null) {
      throw new BadInputException(
          first
              + ", so the solution has infinite energy and no error can be measured. Make the data"
              + " continuous, with a steep ramp such as min(1, 100*x), or put a short Neumann side"
              + " between the two values");
    }
  }

  private static int vertex(Domain domain, Trace trace, int end) {
    int corner = domain.mesh.reference().sideVertex(trace.side.side(), end);
    return domain.mesh.vertex(trace.side.element(), corner);
  }

  /** The slope tells the rounding error of data such as sin(πy) on the side y = 1. */
  private static double tolerance(List<Trace> traces, List<double[]> samples, double size) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    double noise = 0;
    for (int k = 0; k < traces.size(); k++) {
      Trace trace = traces.get(k);
      Arrays.stream(samples.get(k)).map(trace::at).filter(Double::isFinite).forEach(range);
      double shift =
          ROUNDING * size + 16 * trace.resolution * trace.side.cell().sideLength(trace.side.side());
      noise = Math.max(noise, shift * trace.slopeAcross());
    }
    double magnitude = Math.max(range.getMax(), -range.getMin());
    return NEGLIGIBLE * (range.getMax() - range.getMin()) + ROUNDING * magnitude + noise;
  }

  private void along(Trace trace, double[] samples) {
    takeLimit(trace, 0, 1);
    takeLimit(trace, 1, -1);
    for (int k = 1; k < samples.length && first == null; k++) {
      for (double t : trace.roughest(samples[k - 1], samples[k], tolerance)) {
        // What happens within rounding of a vertex happens at the vertex.
        if (!trace.isAt(0, trace.x(t), trace.y(t)) && !trace.isAt(1, trace.x(t), trace.y(t))) {
          compare(trace, t, trace, t);
          takeLimit(trace, t, 1);
        }
      }
    }
  }

  private void takeLimit(Trace trace, double t, int direction) {
    double own = trace.at(t);
    double change = Trace.limit(steps -> trace.beside(t, direction * steps) - own);
    if (Math.abs(change) > tolerance) {
      Boundary given = boundaries.get(trace.side.part());
      Field data =
          (x, y, values) -> {
            if (trace.isAt(t, x, y)) {
              values[0] = own + change;
            } else {
              given.data().at(x, y, values);
            }
          };
      boundaries.set(
          trace.side.part(), new Boundary(given.fixedComponents(), data, null, given.gradient()));
    }
  }

  private void compare(Trace before, double end, Trace after, double start) {
    double jump = Trace.limit(steps -> after.beside(start, steps) - before.beside(end, -steps));
    if (first == null && Math.abs(jump) > tolerance) {
      List<String> from = before.side.names();
      List<String> to = after.side.names();
      String sides =
          from.isEmpty() || to.isEmpty()
              ? ""
              : from.equals(to)
                  ? " on " + Names.quote(from.get(0))
                  : " between " + Names.quote(from.get(0)) + " and " + Names.quote(to.get(0));
      first =
          "the Dirichlet data jumps by %s at %s%s"
              .formatted(
                  (float) Math.abs(jump),
                  FormulaField.point(after.x(start), after.y(start)),
                  sides);
    }
  }
}
