package org.hpbench.run;

/**
 * The size and accuracy of one step's solution; {@link Tables} documents each component. A double
 * that does not exist is NaN here, and NULL in the tables.
 */
public record Figures(
    long elements,
    long dofs,
    long unknowns,
    int maxDegree,
    int maxLevel,
    double error,
    double absError,
    double estimate,
    double effectivity,
    double solutionNorm,
    double functional) {}
