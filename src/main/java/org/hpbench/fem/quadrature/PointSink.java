package org.hpbench.fem.quadrature;

/** Receives the points of a one-dimensional rule. */
@FunctionalInterface
public interface PointSink {
  void accept(double position, double weight);
}
