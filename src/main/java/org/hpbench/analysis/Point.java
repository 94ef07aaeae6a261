package org.hpbench.analysis;

/** A point of a convergence curve. The error and the estimate are relative, and NaN if unknown. */
public record Point(long dofs, double error, double estimate) {}
