package org.hpbench.analysis;

/** A finished step of a run. The error and the estimate are relative; NaN stands for NULL. */
public record Stage(int step, Price price, double error, double estimate, double effectivity) {
  Point point() {
    return new Point((long) price.dofs(), error, estimate);
  }
}
