package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Scope;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.mesh.Cell;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Field;
import org.hpbench.problem.file.Domain.Side;
import org.hpbench.problem.file.ProblemSource.Condition;
import org.jspecify.annotations.Nullable;

/** Gives each of the {@link Domain#sides} of a problem file its condition. */
public final class Conditions {
  /** One named condition in one region; the solution's data is u and the two parts of A∇u. */
  private record Fields(Field data, @Nullable Field transfer, @Nullable Field gradient) {}

  /** How far from an inner side its one-sided fluxes are taken, relative to the coordinates. */
  static final double OFFSET = 1e-14;

  /** The same from an axis, where nothing is rounded and a singularity may be near. */
  private static final double OFFSET_FROM_AXIS = 1e-60;

  final List<Boundary> byPart;
  final Jumps jumps;

  /** The Dirichlet data that the file gives, and its other data. */
  final List<Term> values = new ArrayList<>();

  final List<Term> fluxes = new ArrayList<>();

  private final ProblemSource source;
  private final Scope scope;
  private final double size;
  private final List<Region> regions;
  private final @Nullable Term solution;
  private final Map<List<Object>, Fields> fields = new HashMap<>();

  Conditions(
      ProblemSource source,
      Scope scope,
      Domain domain,
      List<Region> regions,
      @Nullable Term solution) {
    this.source = source;
    this.scope = scope;
    this.regions = regions;
    this.solution = solution;
    TreeSet<String> known = new TreeSet<>(List.of(ProblemSource.REST));
    domain.sides.forEach(side -> known.addAll(side.names()));
    known.addAll(domain.innerNames);
    for (String name : source.boundary().keySet()) {
      if (!name.equals(ProblemSource.REST)) {
        Strays.refuse(name, known.contains(name), domain);
      }
      if (!known.contains(name)) {
        throw Names.unknown("boundary", name, known);
      }
    }
    size = domain.size;
    Map<String, List<Tape>> switches = new HashMap<>();
    jumps =
        new Jumps(
            domain,
            domain.sides.stream().limit(domain.partCount).map(this::boundary).toList(),
            part -> switches.computeIfAbsent(nameFor(domain.sides.get(part)), this::switches));
    byPart = jumps.boundaries();
  }

  /**
   * The terms at whose zeros a Dirichlet condition's formula changes its branch. Before each come
   * its derivatives, whose zeros lie between two of its own that are close together.
   */
  private List<Tape> switches(String name) {
    Condition condition = source.boundary().get(name);
    String given = condition == null ? null : condition.data();
    Term data = given == null ? Objects.requireNonNull(solution) : scope.parse(given);
    Algebra algebra = scope.algebra();
    return Continuity.switches(List.of(data)).stream()
        .flatMap(term -> Stream.of(algebra.derivative(term, 0), algebra.derivative(term, 1), term))
        .filter(term -> !term.isConstant())
        .distinct()
        .map(term -> Tape.ofDerivatives(List.of(term)))
        .toList();
  }

  private String nameFor(Side side) {
    List<String> given =
        side.names().stream().filter(source.boundary()::containsKey).distinct().toList();
    String place =
        FormulaField.point(
            side.cell().sideX(side.side(), 0.5), side.cell().sideY(side.side(), 0.5));
    if (given.size() > 1) {
      throw new BadInputException(
          "the side at %s has two conditions: those of %s and of %s"
              .formatted(place, Names.quote(given.get(0)), Names.quote(given.get(1))));
    }
    if (given.isEmpty() && solution == null && !source.boundary().containsKey(ProblemSource.REST)) {
      throw new BadInputException(
          "the boundary %s has no condition; give it one, or one for '%s'"
              .formatted(
                  side.names().isEmpty() ? "at " + place : Names.quote(side.names().get(0)),
                  ProblemSource.REST));
    }
    return given.isEmpty() ? ProblemSource.REST : given.get(0);
  }

  private Boundary boundary(Side side) {
    String name = nameFor(side);
    Condition condition = source.boundary().getOrDefault(name, new Condition(true, null, null));
    Fields own = fields(name, condition, side.cell());
    Cell beyond = side.beyond();
    if (beyond != null && !condition.dirichlet()) {
      Field whole =
          condition.data() != null
              ? own.data
              : fluxJump(own.data, fields(name, condition, beyond).data, side);
      return own.transfer == null
          ? Boundary.neumann(half(whole))
          : Boundary.robin(half(own.transfer), half(whole));
    }
    Field data = fromInside(own.data, side);
    if (condition.dirichlet()) {
      Field value = withLimits(data, side.cell());
      return own.gradient == null
          ? Boundary.dirichlet(value)
          : Boundary.dirichlet(value, own.gradient);
    }
    Field transfer = own.transfer == null ? null : fromInside(own.transfer, side);
    Field natural = condition.data() == null ? alongNormal(data, side) : data;
    return transfer == null ? Boundary.neumann(natural) : Boundary.robin(transfer, natural);
  }

  private static Field half(Field field) {
    return (x, y, value) -> {
      field.at(x, y, value);
      value[0] /= 2;
    };
  }

  /** The solution's transfer term plus its fluxes out of the two cells, each from its own side. */
  private Field fluxJump(Field own, Field beyond, Side side) {
    double normalX = side.normal(0);
    double normalY = side.cell().reference().dimension() == 1 ? 0 : side.normal(1);
    double startX = side.cell().sideX(side.side(), 0);
    double startY = side.cell().sideY(side.side(), 0);
    boolean onAxis = (normalY == 0 && startX == 0) || (normalX == 0 && startY == 0);
    double[] before = new double[3];
    double[] after = new double[3];
    return (x, y, value) -> {
      double gap = (onAxis ? OFFSET_FROM_AXIS : OFFSET) * Math.max(size, Math.abs(x) + Math.abs(y));
      own.at(x - gap * normalX, y - gap * normalY, before);
      beyond.at(x + gap * normalX, y + gap * normalY, after);
      value[0] =
          (before[0] + after[0]) / 2
              + normalX * (before[1] - after[1])
              + normalY * (before[2] - after[2]);
    };
  }

  private Fields fields(String name, Condition condition, Cell cell) {
    return fields.computeIfAbsent(
        List.of(name, cell.region()), key -> fields(name, condition, regions.get(cell.region())));
  }

  private Fields fields(String name, Condition condition, Region region) {
    Algebra algebra = scope.algebra();
    String of = " of the boundary " + Names.quote(name);
    Term given = condition.data() == null ? null : scope.parse(condition.data());
    if (given != null) {
      (condition.dirichlet() ? values : fluxes).add(given);
    }
    if (condition.dirichlet()) {
      Term u = given != null ? given : Objects.requireNonNull(solution);
      // Least squares ask for the gradient, and are sound only on a convex domain.
      Field gradient =
          source.domain().kind().endsWith("square")
              ? FormulaField.ofDerivatives(
                  "the gradient" + of, algebra.derivative(u, 0), algebra.derivative(u, 1))
              : null;
      return new Fields(
          FormulaField.of(given != null ? "the data" + of : "the solution", u), null, gradient);
    }
    Term transfer =
        condition.transfer() == null ? algebra.constant(0) : scope.parse(condition.transfer());
    fluxes.add(transfer);
    Field checked =
        transfer.is(0) ? null : notNegative(FormulaField.of("the transfer" + of, transfer));
    if (given != null) {
      return new Fields(FormulaField.of("the data" + of, given), checked, null);
    }
    Term u = Objects.requireNonNull(solution);
    Field parts =
        FormulaField.ofDerivatives(
            "the solution's flux",
            algebra.times(transfer, u),
            region.flux(u, 0),
            region.flux(u, 1));
    return new Fields(parts, checked, null);
  }

  private static Field notNegative(FormulaField field) {
    return (x, y, value) -> {
      field.at(x, y, value);
      if (value[0] < 0) {
        throw FormulaField.fault(field.label() + " is negative", x, y);
      }
    };
  }

  private static Field alongNormal(Field parts, Side side) {
    double normalX = side.normal(0);
    double normalY = side.cell().reference().dimension() == 1 ? 0 : side.normal(1);
    double[] all = new double[3];
    return (x, y, value) -> {
      parts.at(x, y, all);
      value[0] = all[0] + normalX * all[1] + normalY * all[2];
    };
  }

  /** On the x axis theta jumps, and a cell below the axis must get its values from below. */
  public static Field fromInside(Field field, Side side) {
    Cell cell = side.cell();
    double slack = 1e-14 * cell.diameter();
    boolean above = cell.reference().dimension() == 2;
    boolean below = above;
    for (int corner = 0; corner < cell.reference().sides(); corner++) {
      above &= cell.y(corner) >= -slack;
      below &= cell.y(corner) <= slack;
    }
    if (below) {
      return (x, y, value) -> field.at(x, Math.min(y, -Double.MIN_VALUE), value);
    }
    return above ? (x, y, value) -> field.at(x, Math.max(y, 0), value) : field;
  }

  /** Takes the limit from inside the cell where data such as r^2 log r has no value of its own. */
  private static Field withLimits(Field field, Cell cell) {
    double centreX = cell.x(0.3, 0.3);
    double centreY = cell.y(0.3, 0.3);
    return (x, y, value) -> {
      try {
        field.at(x, y, value);
      } catch (BadInputException undefined) {
        double[] towards = new double[3];
        double[] fractions = {1, 1e-12, 1e-14};
        for (int k = 0; k < 3; k++) {
          field.at(x + fractions[k] * (centreX - x), y + fractions[k] * (centreY - y), value);
          towards[k] = value[0];
        }
        if (Math.abs(towards[1] - towards[2])
            > 1e-9 * Math.max(Math.abs(towards[0]), Math.abs(towards[2]))) {
          throw undefined;
        }
      }
    };
  }
}
