package org.hpbench.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rules of differentiation. They reuse a term's own value where that saves a function call. */
final class Derivatives {
  private final Algebra algebra;
  private final List<Map<Term, Term>> known = List.of(new HashMap<>(), new HashMap<>());

  Derivatives(Algebra algebra) {
    this.algebra = algebra;
  }

  Term of(Term term, int axis) {
    Map<Term, Term> byAxis = known.get(axis);
    if (!byAxis.containsKey(term)) {
      for (Term part : Term.partsOf(List.of(term))) {
        if (!byAxis.containsKey(part)) {
          byAxis.put(part, rule(part, axis));
        }
      }
    }
    return Objects.requireNonNull(byAxis.get(term));
  }

  private Term rule(Term term, int axis) {
    if (term.arguments().isEmpty() || term.op() == Op.STEP) {
      return algebra.constant(term.op() == (axis == 0 ? Op.X : Op.Y) ? 1 : 0);
    }
    Term a = term.argument(0);
    Term b = term.argument(term.arguments().size() - 1);
    Term da = of(a, axis);
    Term db = of(b, axis);
    return switch (term.op()) {
      case ADD -> algebra.plus(da, db);
      case SUBTRACT -> algebra.minus(da, db);
      case NEGATE -> algebra.negated(da);
      case MULTIPLY ->
          a.id == b.id
              ? algebra.times(a, algebra.times(2, da))
              : algebra.plus(algebra.times(da, b), algebra.times(a, db));
      case DIVIDE -> algebra.over(algebra.minus(da, algebra.times(term, db)), b);
      case ATAN2, THETA ->
          algebra.over(
              algebra.minus(algebra.times(b, da), algebra.times(a, db)),
              algebra.plus(algebra.times(a, a), algebra.times(b, b)));
      case SELECT -> algebra.select(a, of(term.argument(1), axis), db);
      default -> algebra.times(outer(term, a), da);
    };
  }

  /** The derivative of a function of one argument by that argument. */
  private Term outer(Term term, Term a) {
    Term one = algebra.constant(1);
    return switch (term.op()) {
      case SQRT -> algebra.over(algebra.constant(0.5), term);
      case POWER -> algebra.times(term.argument(1), algebra.over(term, a));
      case EXP -> term;
      case LOG -> algebra.over(one, a);
      case SIN -> algebra.apply(Op.COS, a);
      case COS -> algebra.negated(algebra.apply(Op.SIN, a));
      case SINH -> algebra.apply(Op.COSH, a);
      case COSH -> algebra.apply(Op.SINH, a);
      case TANH -> algebra.minus(one, algebra.times(term, term));
      case ATAN -> algebra.over(one, algebra.plus(one, algebra.times(a, a)));
      case ASIN ->
          algebra.over(one, algebra.apply(Op.SQRT, algebra.minus(one, algebra.times(a, a))));
      case ERF ->
          algebra.times(
              2 / Math.sqrt(Math.PI), algebra.apply(Op.EXP, algebra.negated(algebra.times(a, a))));
      default -> throw new IllegalStateException("no rule for " + term.op());
    };
  }
}
