package org.hpbench.problem;

/** The parameters {@code cells} and {@code element} of an initial mesh. */
record Layout(int cells, boolean quads) {}
