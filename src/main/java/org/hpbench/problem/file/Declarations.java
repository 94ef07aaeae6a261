package org.hpbench.problem.file;

import org.hpbench.formula.Scope;
import org.hpbench.formula.Term;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/** Turns a problem file's declarations, whose numbers may depend on parameters, into features. */
final class Declarations {
  private Declarations() {}

  static Feature feature(ProblemSource.Declaration declaration, Scope scope) {
    double[] n = declaration.numbers().stream().mapToDouble(text -> number(text, scope)).toArray();
    Locus locus =
        switch (n.length) {
          case 1 -> Locus.Line.vertical(n[0]);
          case 2 -> new Locus.Point(n[0], n[1]);
          case 3 ->
              new Locus.Circle(new Locus.Point(n[0], n[1]), positive(n[2], "a circle's radius"));
          default -> {
            double length =
                positive(
                    Math.hypot(n[2] - n[0], n[3] - n[1]), "the distance between a line's points");
            yield new Locus.Line(n[0], n[1], (n[3] - n[1]) / length, (n[0] - n[2]) / length);
          }
        };
    double size = number(declaration.size(), scope);
    return declaration.front()
        ? Feature.steep(locus, positive(size, "a front's width"), 0)
        : Loci.singular(locus, positive(size, "a singularity's exponent"));
  }

  private static double number(String formula, Scope scope) {
    Term term = scope.parse(formula);
    if (!term.isConstant() || !Double.isFinite(term.value())) {
      throw new BadInputException(
          Names.quote(formula) + " in a declaration is not a finite constant");
    }
    return term.value();
  }

  private static double positive(double value, String what) {
    if (!(value > 0)) {
      throw new BadInputException(what + " must be positive, not " + value);
    }
    return value;
  }
}
