package org.hpbench.formula;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The functions that a formula may call. */
final class Functions {
  /** A function that takes from {@code fewest} to {@code most} arguments. */
  record Function(int fewest, int most, BiFunction<Algebra, Term[], Term> body) {}

  static final Map<String, Function> BY_NAME = Collections.unmodifiableMap(table());

  private Functions() {}

  private static Map<String, Function> table() {
    Map<String, Function> all = new TreeMap<>();
    for (Op op :
        new Op[] {
          Op.SQRT, Op.EXP, Op.LOG, Op.SIN, Op.COS, Op.SINH, Op.COSH, Op.TANH, Op.ATAN, Op.ASIN,
          Op.ERF
        }) {
      all.put(op.name().toLowerCase(Locale.ROOT), unary((a, t) -> a.apply(op, t)));
    }
    all.put("ln", unary((a, t) -> a.apply(Op.LOG, t)));
    all.put("log10", unary((a, t) -> a.times(1 / Math.log(10), a.apply(Op.LOG, t))));
    all.put("tan", unary((a, t) -> a.over(a.apply(Op.SIN, t), a.apply(Op.COS, t))));
    all.put("acos", unary((a, t) -> a.minus(a.constant(Math.PI / 2), a.apply(Op.ASIN, t))));
    all.put("abs", unary((a, t) -> a.select(a.apply(Op.STEP, t), t, a.negated(t))));
    all.put("sign", unary((a, t) -> a.minus(a.apply(Op.STEP, t), a.apply(Op.STEP, a.negated(t)))));
    all.put("atan2", new Function(2, 2, (a, t) -> a.apply(Op.ATAN2, t[0], t[1])));
    all.put("hypot", new Function(2, 2, (a, t) -> a.hypot(t[0], t[1])));
    all.put("pow", new Function(2, 2, (a, t) -> a.power(t[0], t[1])));
    all.put("if", new Function(3, 3, (a, t) -> a.select(t[0], t[1], t[2])));
    all.put("min", extreme(true));
    all.put("max", extreme(false));
    return all;
  }

  private static Function unary(BiFunction<Algebra, Term, Term> body) {
    return new Function(1, 1, (algebra, terms) -> body.apply(algebra, terms[0]));
  }

  private static Function extreme(boolean least) {
    return new Function(
        2,
        Integer.MAX_VALUE,
        (algebra, terms) ->
            Arrays.stream(terms)
                .reduce((a, b) -> algebra.select(algebra.less(a, b), least ? a : b, least ? b : a))
                .orElseThrow());
  }
}
