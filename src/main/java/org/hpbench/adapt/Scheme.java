package org.hpbench.adapt;

import org.hpbench.estimate.Estimator;
import org.jspecify.annotations.Nullable;

/**
 * A strategy with all that it is combined with in one run.
 *
 * @param estimator null for the true error, which only the harness can supply
 * @param degree that of the initial mesh
 * @param usesSingularities whether the strategy may read the problem's declared features
 */
public record Scheme(
    Strategy strategy,
    @Nullable Estimator estimator,
    Marker marker,
    Coarsening coarsening,
    int degree,
    int maxDegree,
    boolean usesSingularities) {}
