package org.hpbench.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hpbench.param.Names;

/**
 * Recursive descent, from the loosest binding to the tightest: or, and, comparisons, sums,
 * products, signs, powers. So -x^2 is negative, and 2^3^2 is 512.
 */
final class Parser {
  private static final int DEEPEST = 100;
  private static final List<String> COMPARISONS = List.of("<", ">", "<=", ">=");

  private final Algebra algebra;
  private final Map<String, Term> names;
  private final List<Token> tokens;
  private int position;
  private int depth;

  Parser(Algebra algebra, Map<String, Term> names, List<Token> tokens) {
    this.algebra = algebra;
    this.names = names;
    this.tokens = tokens;
  }

  Term formula() {
    Term term = either();
    expect("", "an operator");
    return term;
  }

  private Term either() {
    Term term = both();
    while (takes("or")) {
      term = algebra.select(term, algebra.constant(1), both());
    }
    return term;
  }

  private Term both() {
    Term term = comparison();
    while (takes("and")) {
      term = algebra.select(term, comparison(), algebra.constant(0));
    }
    return term;
  }

  /** As in mathematics, a < b < c means both comparisons. */
  private Term comparison() {
    Term left = sum();
    if (!COMPARISONS.contains(next().text())) {
      return left;
    }
    Term all = algebra.constant(1);
    while (COMPARISONS.contains(next().text())) {
      String symbol = tokens.get(position++).text();
      Term right = sum();
      boolean rising = symbol.equals("<") || symbol.equals(">=");
      Term strict = rising ? algebra.less(left, right) : algebra.less(right, left);
      all =
          algebra.times(
              all, symbol.length() == 1 ? strict : algebra.minus(algebra.constant(1), strict));
      left = right;
    }
    return all;
  }

  private Term sum() {
    Term term = product();
    while (true) {
      if (takes("+")) {
        term = algebra.plus(term, product());
      } else if (takes("-")) {
        term = algebra.minus(term, product());
      } else {
        return term;
      }
    }
  }

  private Term product() {
    Term term = signed();
    while (true) {
      if (takes("*")) {
        term = algebra.times(term, signed());
      } else if (takes("/")) {
        term = algebra.over(term, signed());
      } else {
        return term;
      }
    }
  }

  /** Every kind of nesting passes through here. */
  private Term signed() {
    if (++depth > DEEPEST) {
      throw new FormulaException(next().offset(), "nested deeper than the limit of " + DEEPEST);
    }
    Term term;
    if (takes("-")) {
      term = algebra.negated(signed());
    } else if (takes("+")) {
      term = signed();
    } else {
      term = atom();
      term = takes("^") ? algebra.power(term, signed()) : term;
    }
    depth--;
    return term;
  }

  private Term atom() {
    Token token = next();
    if (takes("(")) {
      Term inner = either();
      expect(")", "')' or an operator");
      return inner;
    }
    if (!token.isNumber() && !token.isName()) {
      throw unexpected("a number, a name or '('");
    }
    position++;
    if (token.isNumber()) {
      return algebra.constant(Double.parseDouble(token.text()));
    }
    Term named = names.get(token.text());
    if (named != null) {
      return named;
    }
    Functions.Function function = Functions.BY_NAME.get(token.text());
    if (function == null) {
      throw next().text().equals("(")
          ? unknown("function", token, Functions.BY_NAME.keySet())
          : unknown("name", token, names.keySet());
    }
    return call(token, function);
  }

  private Term call(Token name, Functions.Function function) {
    if (!takes("(")) {
      throw new FormulaException(next().offset(), name.text() + " needs its argument in ( )");
    }
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(either());
    } while (takes(","));
    expect(")", "')' or an operator");
    if (arguments.size() < function.fewest() || arguments.size() > function.most()) {
      String wanted = (function.fewest() < function.most() ? "at least " : "") + function.fewest();
      throw new FormulaException(
          name.offset(),
          "the number of arguments of "
              + name.text()
              + " must be "
              + wanted
              + ", not "
              + arguments.size());
    }
    return function.body().apply(algebra, arguments.toArray(Term[]::new));
  }

  private Token next() {
    return tokens.get(position);
  }

  private boolean takes(String text) {
    boolean found = next().text().equals(text);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String text, String wanted) {
    Token token = next();
    if (takes(text)) {
      return;
    }
    if (token.isName() || token.isNumber() || token.text().equals("(")) {
      throw unexpected("an operator such as *");
    }
    throw unexpected(
        token.text().equals(",") ? wanted + " (numbers take a decimal point)" : wanted);
  }

  private FormulaException unexpected(String wanted) {
    String found = next().text().isEmpty() ? "the end" : Names.quote(next().text());
    return new FormulaException(next().offset(), "expected " + wanted + ", not " + found);
  }

  private static FormulaException unknown(String what, Token token, Collection<String> valid) {
    String hint = token.text().equals("e") ? "; write exp(1) for Euler's number" : "";
    return new FormulaException(
        token.offset(), Names.unknown(what, token.text(), valid).getMessage() + hint);
  }
}
