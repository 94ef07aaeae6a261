-- Every run in the store that did not converge, by job and kind.
SELECT job, status, problem_key, strategy_key, tolerance, steps, dofs, max_degree, max_level,
  error, estimate, message
FROM runs JOIN job_runs USING (run_id)
WHERE status <> 'converged'
ORDER BY job, status, problem_key, strategy_key, tolerance DESC
