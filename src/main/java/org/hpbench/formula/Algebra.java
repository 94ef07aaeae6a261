package org.hpbench.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.param.BadInputException;

/** Makes the terms of one problem: shares equal ones, and folds constants, zeros and ones. */
public final class Algebra {
  /** Definitions can nest, and so make much more than their length suggests. */
  private static final int MOST_TERMS = 200_000;

  private record Key(Op op, List<Term> arguments, double value) {}

  private final Map<Key, Term> terms = new HashMap<>();
  private final Derivatives derivatives = new Derivatives(this);

  private Term term(Op op, List<Term> arguments, double value) {
    if (terms.size() >= MOST_TERMS) {
      throw new BadInputException(
          "the formulas and their derivatives have more than " + MOST_TERMS + " operations");
    }
    return terms.computeIfAbsent(
        new Key(op, arguments, value), key -> new Term(terms.size(), op, arguments, value));
  }

  public Term constant(double value) {
    return term(Op.CONSTANT, List.of(), value + 0.0);
  }

  public Term x() {
    return term(Op.X, List.of(), 0);
  }

  public Term y() {
    return term(Op.Y, List.of(), 0);
  }

  public Term apply(Op op, Term... arguments) {
    double[] values = new double[3];
    for (int k = 0; k < arguments.length; k++) {
      if (!arguments[k].isConstant()) {
        return term(op, List.of(arguments), 0);
      }
      values[k] = arguments[k].value();
    }
    return constant(op.apply(values[0], values[1], values[2]));
  }

  public Term plus(Term a, Term b) {
    return a.is(0) ? b : b.is(0) ? a : commuting(Op.ADD, a, b);
  }

  public Term minus(Term a, Term b) {
    return b.is(0) ? a : a.is(0) ? negated(b) : apply(Op.SUBTRACT, a, b);
  }

  public Term negated(Term a) {
    return a.op() == Op.NEGATE ? a.argument(0) : apply(Op.NEGATE, a);
  }

  public Term times(Term a, Term b) {
    if (a.is(0) || b.is(0)) {
      return constant(0);
    }
    return a.is(1) ? b : b.is(1) ? a : commuting(Op.MULTIPLY, a, b);
  }

  public Term times(double factor, Term a) {
    return times(constant(factor), a);
  }

  public Term over(Term a, Term b) {
    return b.is(1) || (a.is(0) && !b.isConstant()) ? a : apply(Op.DIVIDE, a, b);
  }

  private Term commuting(Op op, Term a, Term b) {
    return a.id <= b.id ? apply(op, a, b) : apply(op, b, a);
  }

  public Term power(Term base, Term exponent) {
    if (!exponent.isConstant()) {
      return apply(Op.EXP, times(exponent, apply(Op.LOG, base)));
    }
    double n = exponent.value();
    if (base.op() == Op.SQRT && isSumOfSquares(base.argument(0))) {
      // So r^2 is smooth at the origin.
      return power(base.argument(0), constant(n / 2));
    }
    if (base.isConstant() || Math.abs(n) > 4 || (n % 1 != 0 && n != 0.5)) {
      return apply(Op.POWER, base, exponent);
    }
    if (n == 0.5) {
      return apply(Op.SQRT, base);
    }
    Term square = times(base, base);
    Term even = Math.abs(n) < 2 ? constant(1) : Math.abs(n) < 4 ? square : times(square, square);
    Term product = n % 2 == 0 ? even : times(even, base);
    return n < 0 ? over(constant(1), product) : product;
  }

  private static boolean isSumOfSquares(Term sum) {
    return sum.op() == Op.ADD && isSquare(sum.argument(0)) && isSquare(sum.argument(1));
  }

  private static boolean isSquare(Term term) {
    return term.op() == Op.MULTIPLY && term.argument(0).id == term.argument(1).id;
  }

  public Term hypot(Term a, Term b) {
    return apply(Op.SQRT, plus(times(a, a), times(b, b)));
  }

  /** 1 where a is less than b, and else 0. */
  Term less(Term a, Term b) {
    return apply(Op.STEP, minus(b, a));
  }

  Term select(Term condition, Term ifSo, Term otherwise) {
    if (condition.isConstant() && !Double.isNaN(condition.value())) {
      return condition.is(0) ? otherwise : ifSo;
    }
    return ifSo.id == otherwise.id ? ifSo : apply(Op.SELECT, condition, ifSo, otherwise);
  }

  /** The exact derivative by x (axis 0) or y (axis 1), wherever there is one. */
  public Term derivative(Term term, int axis) {
    return derivatives.of(term, axis);
  }

  /** The term, its gradient, and its second derivatives by xx, xy and yy. */
  public List<Term> jet(Term term) {
    Term byX = derivative(term, 0);
    Term byY = derivative(term, 1);
    return List.of(term, byX, byY, derivative(byX, 0), derivative(byX, 1), derivative(byY, 1));
  }
}
