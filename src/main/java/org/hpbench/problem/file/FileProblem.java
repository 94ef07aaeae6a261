package org.hpbench.problem.file;

import java.util.List;
import java.util.function.BiFunction;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Scope;
import org.hpbench.formula.Term;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Field;
import org.hpbench.problem.Family;
import org.hpbench.problem.Layout;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.jspecify.annotations.Nullable;

/** Makes a problem file an entry like those of the catalogue. */
public final class FileProblem {
  private record Solution(Field values, Field gradients) implements Truth.Exact {
    @Override
    public void value(double x, double y, double[] target) {
      values.at(x, y, target);
    }

    @Override
    public void gradient(double x, double y, double[] target) {
      gradients.at(x, y, target);
    }

    @Override
    public void gradients(int count, double[] x, double[] y, double[][] target) {
      gradients.at(count, x, y, target);
    }
  }

  private final ProblemSource source;
  private final List<Param<Double>> parameters;

  private FileProblem(ProblemSource source) {
    this.source = source;
    parameters =
        source.parameters().entrySet().stream()
            .map(
                own ->
                    Param.real(
                        own.getKey(),
                        Double.parseDouble(own.getValue()),
                        Range.any(),
                        "A parameter of the formulas."))
            .toList();
  }

  /** Its problems throw a {@code BadInputException} when they are made, or later, if unsound. */
  public static Definition<Problem> definition(ProblemSource source) {
    FileProblem file = new FileProblem(source);
    String formula =
        source.solution() == null
            ? "No solution is given, so errors are only estimated."
            : "u = " + source.solution();
    return family(source.domain(), formula, file::create)
        .preset(
            source.name(),
            "From the file " + source.fileName() + ".",
            file.parameters.toArray(Param<?>[]::new))
        .keyedAs(source.fileName() + "@" + source.version());
  }

  /** A family with the shared parameters that suit a domain. */
  public static Family family(
      ProblemSource.Place place, String formula, BiFunction<Values, Layout, Problem> factory) {
    String kind = place.kind();
    Family family = new Family(kind, formula, factory);
    MeshData mesh = place.mesh();
    if (mesh != null) {
      int fewestCorners = mesh.isMixed() ? 3 : mesh.corners();
      family.onMesh(List.of("interval", "triangle", "quad").get(fewestCorners - 2));
    } else if (kind.equals("interval")) {
      family.onIntervals();
    } else if (!kind.endsWith("square")) {
      family.withEvenCells();
    }
    return family;
  }

  private Problem create(Values values, Layout layout) {
    try {
      return build(values, layout);
    } catch (BadInputException fault) {
      throw new BadInputException(source.fileName() + ": " + fault.getMessage());
    }
  }

  private Problem build(Values values, Layout layout) {
    Scope scope = new Scope(source.domain().dimension());
    Algebra algebra = scope.algebra();
    parameters.forEach(own -> scope.define(own.name(), algebra.constant(values.get(own))));
    source.definitions().forEach((name, formula) -> scope.define(name, scope.parse(formula)));
    Term u = source.solution() == null ? null : scope.parse(source.solution());
    Domain domain = new Domain(NamedDomains.mesh(source.domain(), layout), source.boundary());
    Solution solution =
        u == null
            ? null
            : new Solution(
                FormulaField.of("the solution", u),
                FormulaField.ofDerivatives(
                    "the solution's gradient", algebra.derivative(u, 0), algebra.derivative(u, 1)));
    FormulaEquation equation = new FormulaEquation(source, scope, domain, u);
    probe(equation, solution, domain);
    if (u == null) {
      Axes.require(equation, domain);
    }
    Anchoring.require(equation, domain, u != null);
    if (u != null) {
      Continuity.require(u, equation.regions, domain, algebra);
    }
    equation.conditions.jumps.refuse();
    return new Problem(equation, domain.mesh, solution == null ? new Truth.Unknown() : solution);
  }

  /** Evaluates all data, so that most faults show before a run. */
  private static void probe(FormulaEquation equation, @Nullable Solution solution, Domain domain) {
    double[] values = new double[2];
    Coefficients coefficients = new Coefficients(1);
    for (Domain.Probe probe : domain.probes) {
      if (solution != null) {
        solution.value(probe.x(), probe.y(), values);
      }
      equation.coefficients(probe.region(), probe.x(), probe.y(), coefficients);
      equation.regions.get(probe.region()).sourceField.at(probe.x(), probe.y(), values);
    }
    for (Domain.Side side : domain.sides) {
      var boundary = equation.boundary(side.cell().boundary(side.side()));
      double t = boundary.isDirichlet() ? 0 : 0.37;
      boundary
          .data()
          .at(side.cell().sideX(side.side(), t), side.cell().sideY(side.side(), t), values);
    }
  }
}
