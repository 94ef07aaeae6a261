package org.hpbench.fem.quadrature;

import java.util.function.Consumer;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.ScatteredPoints;

/** Hands the points of a composite rule on in batches, so that a rule of any length fits. */
record Batches(ScatteredPoints points, Consumer<Sampling> consumer, Runnable checkpoint) {
  void add(double xi, double eta, double weight) {
    points.add(xi, eta, weight);
    if (points.isFull()) {
      flush();
    }
  }

  void flush() {
    if (points.size() > 0) {
      consumer.accept(points);
      points.clear();
      checkpoint.run();
    }
  }
}
