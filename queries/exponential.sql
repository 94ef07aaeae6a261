-- Is convergence exponential? It is called so if the interval for C in error = A exp(-B dofs^C)
-- excludes 0. Theory gives C = 1/3 for point singularities in 2D, and only an algebraic rate to
-- isotropic refinement along a singular line.
SELECT problem_key, strategy_key, source, points, measure,
  CASE WHEN fit_c IS NULL THEN 'too few points or no trend' WHEN fit_c_low > 0 THEN 'exponential'
    ELSE 'may be algebraic' END AS convergence,
  fit_c, fit_c_low, fit_c_high, slope, algebraic_order
FROM fits
ORDER BY problem_key, slope DESC NULLS LAST, strategy_key
