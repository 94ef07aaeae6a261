package org.hpbench.adapt;

/**
 * When the loop is to end.
 *
 * @param absolute whether the tolerance bounds the estimate, or its ratio to the solution's norm
 * @param maxDofs no mesh with more is solved on
 */
public record Goal(double tolerance, boolean absolute, int maxSteps, long maxDofs) {}
