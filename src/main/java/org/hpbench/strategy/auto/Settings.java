package org.hpbench.strategy.auto;

/** The parameters of {@code auto}, which {@code strategy.Auto} documents. */
public record Settings(
    double reduction,
    double growth,
    double overshoot,
    int reach,
    double grading,
    double oneWayRatio,
    boolean coarsens) {}
