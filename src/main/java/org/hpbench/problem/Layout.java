package org.hpbench.problem;

/** The parameters {@code cells} and {@code element} of an initial mesh. */
public record Layout(int cells, boolean quads) {}
