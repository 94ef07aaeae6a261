package org.hpbench.pde;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear second-order boundary value problem: its data, but not its solution. */
public interface Equation {
  default int components() {
    return 1;
  }

  /** Sets the terms that are present; all are zero beforehand. */
  void coefficients(int region, double x, double y, Coefficients coefficients);

  /** Whether the coefficients depend on the position within a region. */
  default boolean hasVaryingCoefficients() {
    return false;
  }

  /** The right-hand side, or null where it is zero. */
  @Nullable Field source(int region);

  /**
   * For a least-squares system, the linear form in the values and derivatives that its one scalar
   * source is tested with. Empty where each component has a source for its own value.
   */
  default double[] sourceTests() {
    return new double[0];
  }

  /** The point whose value is wanted, for a problem that is not about the energy norm. */
  default Locus.@Nullable Point goal() {
    return null;
  }

  /** Whether the operator is known not to be at or near resonance. A user's is not. */
  default boolean isKnownRegular() {
    return true;
  }

  Boundary boundary(int part);

  /** Where data and solution are singular or change quickly. */
  List<Feature> features();

  /** Those that strategies may be told of. */
  default List<Feature> declaredFeatures() {
    return features();
  }

  /** Where varying coefficients do, if they are easier to integrate than the solution. */
  default List<Feature> coefficientFeatures() {
    return features();
  }
}
