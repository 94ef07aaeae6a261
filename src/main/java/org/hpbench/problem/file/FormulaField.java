package org.hpbench.problem.file;

import java.util.List;
import java.util.Locale;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Field;

/**
 * Terms as a field that refuses to give a value that is not finite.
 *
 * @param label what a message calls it
 */
public record FormulaField(String label, Tape tape) implements Field {
  static FormulaField of(String label, Term... terms) {
    return new FormulaField(label, Tape.of(List.of(terms)));
  }

  static FormulaField ofDerivatives(String label, Term... terms) {
    return new FormulaField(label, Tape.ofDerivatives(List.of(terms)));
  }

  @Override
  public void at(double x, double y, double[] values) {
    if (!tape.at(x, y, values)) {
      throw fault(label + " is not finite", x, y);
    }
  }

  @Override
  public void at(int count, double[] x, double[] y, double[][] values) {
    int bad = tape.at(count, x, y, values);
    if (bad >= 0) {
      throw fault(label + " is not finite", x[bad], y[bad]);
    }
  }

  public static BadInputException fault(String what, double x, double y) {
    return new BadInputException(what + " at " + point(x, y));
  }

  static String point(double x, double y) {
    return String.format(Locale.ROOT, "(%s, %s)", (float) (x + 0.0), (float) (y + 0.0));
  }
}
