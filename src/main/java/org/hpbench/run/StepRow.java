package org.hpbench.run;

import org.jspecify.annotations.Nullable;

/**
 * One finished step; step 0 is the initial mesh. The counts, fractions and reductions describe the
 * changes that made this step's mesh from the one before.
 */
public record StepRow(
    int step,
    Figures figures,
    Work work,
    long hRefined,
    long pRefined,
    long coarsened,
    @Nullable Double refinedFraction,
    @Nullable Double errorFraction,
    @Nullable Double predictedReduction,
    @Nullable Double actualReduction) {}
