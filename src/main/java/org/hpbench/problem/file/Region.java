package org.hpbench.problem.file;

import java.util.List;
import java.util.stream.Stream;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Scope;
import org.hpbench.formula.Term;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.pde.Coefficients;
import org.jspecify.annotations.Nullable;

/** The operator and the source in one region of a problem file's domain. */
final class Region {
  /** The diffusion's xx, xy and yy, the advection's x and y, and the reaction. */
  final List<Term> coefficients;

  final Term source;
  final FormulaField sourceField;
  private final Algebra algebra;
  private final String where;
  private final Diffusion diffusion;
  private final FormulaField advection;
  private final FormulaField reaction;
  private final double[] values = new double[3];

  Region(
      String name, ProblemSource.Terms terms, Scope scope, Domain domain, @Nullable Term solution) {
    algebra = scope.algebra();
    where = name.isEmpty() ? "" : " in the region " + Names.quote(name);
    List<Term> a = parsed(terms.diffusion(), scope, 1, 1);
    if (a.size() == 4 && !a.get(1).equals(a.get(2))) {
      throw new BadInputException(
          "the diffusion" + where + " is not symmetric; write both entries off its diagonal alike");
    }
    List<Term> b = parsed(terms.advection(), scope, 0, 2);
    Term c = parsed(terms.reaction(), scope, 0, 1).get(0);
    Term xy = a.size() == 4 ? a.get(1) : algebra.constant(0);
    coefficients = List.of(a.get(0), xy, a.get(a.size() - 1), b.get(0), b.get(1), c);
    String label = "the diffusion" + where;
    diffusion =
        new Diffusion(FormulaField.of(label, a.get(0), xy, a.get(a.size() - 1)), label, domain);
    advection = FormulaField.of("the advection" + where, b.get(0), b.get(1));
    reaction = FormulaField.of("the reaction" + where, c);
    if (solution == null) {
      source = parsed(terms.source(), scope, 0, 1).get(0);
      sourceField = FormulaField.of("the source" + where, source);
    } else {
      source = applied(Homogeneous.strip(solution, this, algebra, domain));
      sourceField =
          FormulaField.ofDerivatives("the source that the solution gives" + where, source);
    }
  }

  /** The formulas, filled up to a length with a constant. */
  private List<Term> parsed(List<String> formulas, Scope scope, double filler, int length) {
    return Stream.concat(
            formulas.stream().map(scope::parse), Stream.generate(() -> algebra.constant(filler)))
        .limit(Math.max(length, formulas.size()))
        .toList();
  }

  Term applied(Term u) {
    Term sum = algebra.times(coefficients.get(5), u);
    for (int axis = 0; axis < 2; axis++) {
      sum =
          algebra.plus(sum, algebra.times(coefficients.get(3 + axis), algebra.derivative(u, axis)));
      sum = algebra.minus(sum, algebra.derivative(flux(u, axis), axis));
    }
    return sum;
  }

  /** A component of A∇u. */
  Term flux(Term u, int axis) {
    return algebra.plus(
        algebra.times(coefficients.get(axis), algebra.derivative(u, 0)),
        algebra.times(coefficients.get(axis + 1), algebra.derivative(u, 1)));
  }

  boolean varies() {
    return !coefficients.stream().allMatch(Term::isConstant);
  }

  void coefficientsAt(double x, double y, Coefficients target) {
    boolean isDefinite = diffusion.at(x, y, values);
    target.diffusion(values[0], values[1], values[2]);
    advection.at(x, y, values);
    target.advection(values[0], values[1]);
    target.reaction(Diffusion.reaction(reaction, isDefinite, x, y, values));
  }
}
