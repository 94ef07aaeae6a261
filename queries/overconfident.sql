-- The pairs with runs that say `converged` at a true error over ten times the tolerance.
SELECT job, problem_key, strategy_key, count(*) AS runs, max(tolerance) AS loosest_tolerance,
  max(IF(absolute, abs_error, error) / tolerance) AS worst_error_over_tolerance,
  min(effectivity) AS least_effectivity
FROM runs JOIN job_runs USING (run_id)
WHERE status = 'converged' AND IF(absolute, abs_error, error) > 10 * tolerance
GROUP BY job, problem_key, strategy_key
ORDER BY job, problem_key, strategy_key
