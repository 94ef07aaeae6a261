-- The 2D experiment of jobs/bammer.yaml, step by step. Each row has the fit of
-- ln(error) = a - rate * dofs^(1/3), as in the paper's Figure 13, up to that step.
SELECT step, s.elements, s.dofs, s.max_degree, s.max_level, s.error, s.effectivity,
  -regr_slope(ln(s.error), cbrt(s.dofs)) OVER so_far AS rate,
  regr_r2(ln(s.error), cbrt(s.dofs)) OVER so_far AS r2_exponential,
  regr_r2(ln(s.error), ln(s.dofs)) OVER so_far AS r2_algebraic
FROM steps s JOIN runs USING (run_id) JOIN job_runs USING (run_id)
WHERE job = 'bammer' AND problem = 'square-corners' AND double(strategy_params['fraction']) = 0.25
WINDOW so_far AS (PARTITION BY run_id ORDER BY step)
ORDER BY step
