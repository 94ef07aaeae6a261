-- Each 1D problem of jobs/bammer.yaml at the step that the paper shows, and the fit of
-- ln(error) = a - rate * x up to that step. As in the paper's Figures 9 and 10, x is dofs for the
-- layers and its square root for the root.
WITH history AS (
  SELECT s.*, IF(problem = 'root-1d', sqrt(s.dofs), s.dofs) AS x
  FROM steps s JOIN runs USING (run_id) JOIN job_runs USING (run_id)
  WHERE job = 'bammer' AND element = 'interval' AND double(strategy_params['fraction']) = 0.5
    AND step <= IF(problem = 'root-1d', 49, 28)
)
SELECT problem_key,
  max(step) AS step,
  max_by(elements, step) AS elements,
  max_by(dofs, step) AS dofs,
  max_by(max_degree, step) AS max_degree,
  max_by(max_level, step) AS max_level,
  max_by(abs_error, step) AS abs_error,
  -regr_slope(ln(abs_error), x) AS rate,
  regr_r2(ln(abs_error), x) AS r2_exponential,
  regr_r2(ln(abs_error), ln(dofs)) AS r2_algebraic
FROM history
GROUP BY problem_key
ORDER BY problem_key
