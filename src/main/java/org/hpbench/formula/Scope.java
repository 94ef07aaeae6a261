package org.hpbench.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/** The names that formulas may use, in any letter case. */
public final class Scope {
  private final Algebra algebra = new Algebra();
  private final Map<String, Term> names = new LinkedHashMap<>();

  /** Knows x, y, r, theta and pi. In one dimension y is 0. */
  public Scope(int dimension) {
    Term y = dimension == 1 ? algebra.constant(0) : algebra.y();
    names.put("x", algebra.x());
    names.put("y", y);
    names.put("r", algebra.hypot(algebra.x(), y));
    names.put("theta", algebra.apply(Op.THETA, y, algebra.x()));
    names.put("pi", algebra.constant(Math.PI));
  }

  /** One spelling for all that differ in spaces, letter case and the form of numbers. */
  public static String normal(String formula) {
    return Token.split(formula).stream().map(Token::text).collect(Collectors.joining(" ")).strip();
  }

  public Algebra algebra() {
    return algebra;
  }

  /** Throws a {@link BadInputException} if the name is taken or is none. */
  public void define(String name, Term term) {
    if (!name.matches("\\p{L}[\\p{L}\\d_]{0,49}")) {
      throw new BadInputException(
          Names.quote(name) + " is no name; use a letter, and then up to 49 letters, digits or _");
    }
    String normal = normal(name.toLowerCase(Locale.ROOT));
    if (Functions.BY_NAME.containsKey(normal)
        || List.of("and", "or").contains(normal)
        || names.putIfAbsent(normal, term) != null) {
      throw new BadInputException(
          "the name " + Names.quote(name) + " is taken, in any letter case");
    }
  }

  /** Throws a {@link FormulaException} for any text that is no formula. */
  public Term parse(String formula) {
    return new Parser(algebra, names, Token.split(formula)).formula();
  }
}
