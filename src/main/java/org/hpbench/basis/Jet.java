package org.hpbench.basis;

/** A value with its derivatives by ξ and η, so that a formula yields its own gradient. */
record Jet(double value, double dXi, double dEta) {
  static final Jet ZERO = new Jet(0, 0, 0);
  static final Jet ONE = new Jet(1, 0, 0);

  /** The value for 0, and the derivatives for 1 and 2. */
  double part(int derivative) {
    return derivative == 0 ? value : derivative == 1 ? dXi : dEta;
  }

  Jet plus(Jet other) {
    return new Jet(value + other.value, dXi + other.dXi, dEta + other.dEta);
  }

  Jet minus(Jet other) {
    return plus(other.times(-1));
  }

  Jet times(double factor) {
    return new Jet(factor * value, factor * dXi, factor * dEta);
  }

  Jet times(Jet other) {
    return new Jet(
        value * other.value,
        dXi * other.value + value * other.dXi,
        dEta * other.value + value * other.dEta);
  }
}
