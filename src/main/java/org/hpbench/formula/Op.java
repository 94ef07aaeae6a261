package org.hpbench.formula;

import org.apache.commons.math3.special.Erf;

/** The operations that formulas are reduced to. Each passes NaN on, unless it is not selected. */
public enum Op {
  CONSTANT,
  X,
  Y,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  SQRT,
  /** With a constant exponent. */
  POWER,
  EXP,
  LOG,
  SIN,
  COS,
  SINH,
  COSH,
  TANH,
  ATAN,
  ASIN,
  ERF,
  /** Of y and x, from -π to π. */
  ATAN2,
  /** The same from 0 to 2π. */
  THETA,
  /** 1 for a positive argument, and else 0. */
  STEP,
  /** The second argument where the first is not 0, and else the third. */
  SELECT;

  double apply(double a, double b, double c) {
    return switch (this) {
      case CONSTANT, X, Y -> throw new IllegalStateException(this + " has no arguments");
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case SQRT -> Math.sqrt(a);
      case POWER -> Math.pow(a, b);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ATAN -> Math.atan(a);
      case ASIN -> Math.asin(a);
      case ERF -> Double.isNaN(a) ? a : Math.abs(a) > 6 ? Math.signum(a) : Erf.erf(a);
      // Adding 0 turns -0 into 0, which would otherwise count as below the axis.
      case ATAN2 -> Math.atan2(a + 0.0, b + 0.0);
      case THETA -> Math.atan2(a + 0.0, b + 0.0) + (a < 0 ? 2 * Math.PI : 0);
      case STEP -> Double.isNaN(a) ? a : a > 0 ? 1 : 0;
      case SELECT -> Double.isNaN(a) ? a : a != 0 ? b : c;
    };
  }

  /**
   * As {@link #apply}, with 0 for 0 · ∞ and 0 / 0. The chain rule meets those where a function is
   * constant: in the flat part of max(0, x)^2.5, or where exp overflows in a denominator.
   */
  double applyInDerivative(double a, double b, double c) {
    double result = apply(a, b, c);
    boolean ofZero = (this == MULTIPLY || this == DIVIDE) && (a == 0 || b == 0);
    return Double.isNaN(result) && ofZero && !Double.isNaN(a + b) ? 0 : result;
  }
}
