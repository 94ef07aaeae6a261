package org.hpbench.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A function of x and y. Equal terms of one {@link Algebra} are one object. */
public final class Term {
  /** The {@link #degree} of what is no polynomial, or one of a degree too high to matter. */
  public static final int NO_DEGREE = 1000;

  /** Greater than those of the arguments. */
  final int id;

  private final Op op;
  private final List<Term> arguments;
  private final double value;
  private final int degree;

  Term(int id, Op op, List<Term> arguments, double value) {
    this.id = id;
    this.op = op;
    this.arguments = arguments;
    this.value = value;
    degree = Math.min(NO_DEGREE, degreeOf(op, arguments));
  }

  private static int degreeOf(Op op, List<Term> of) {
    return switch (op) {
      case CONSTANT -> 0;
      case X, Y -> 1;
      case NEGATE -> of.get(0).degree;
      case ADD, SUBTRACT -> Math.max(of.get(0).degree, of.get(1).degree);
      case MULTIPLY -> of.get(0).degree + of.get(1).degree;
      case DIVIDE -> of.get(1).isConstant() ? of.get(0).degree : NO_DEGREE;
      default -> NO_DEGREE;
    };
  }

  /** The terms and all their parts, each after its arguments. Terms can be too deep to recurse. */
  public static List<Term> partsOf(Collection<Term> terms) {
    Set<Term> seen = new HashSet<>(terms);
    Deque<Term> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Term argument : open.pop().arguments) {
        if (seen.add(argument)) {
          open.push(argument);
        }
      }
    }
    List<Term> parts = new ArrayList<>(seen);
    parts.sort(Comparator.comparingInt(term -> term.id));
    return parts;
  }

  public Op op() {
    return op;
  }

  public Term argument(int index) {
    return arguments.get(index);
  }

  List<Term> arguments() {
    return arguments;
  }

  /** An upper bound on the degree as a polynomial. */
  public int degree() {
    return degree;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  public boolean is(double constant) {
    return isConstant() && value == constant;
  }

  /** The value of a constant. */
  public double value() {
    return value;
  }
}
