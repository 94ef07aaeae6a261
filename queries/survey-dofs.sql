-- Where the relative true error first falls below 1e-5, for each pair of jobs/survey.yaml.
-- Most strategies mark by the tolerance, so each tolerance takes its own path. `final_dofs` is the
-- last mesh of the loosest run that ends below 1e-5; `fewest_dofs` is the smallest mesh below 1e-5
-- at any step of any run. NULL means that the error never got there.
WITH fewest AS (
  SELECT run_id, min(dofs) AS fewest_dofs FROM steps WHERE error < 1e-5 GROUP BY run_id
)
SELECT problem_key, strategy_key,
  max_by(dofs, tolerance) FILTER (WHERE error < 1e-5) AS final_dofs,
  min(fewest_dofs) AS fewest_dofs,
  min(error) AS least_error,
  -- Above 1, a run claimed an accuracy that it did not have.
  max(error / tolerance) FILTER (WHERE status = 'converged') AS worst_error_over_tolerance
FROM runs JOIN job_runs USING (run_id) LEFT JOIN fewest USING (run_id)
WHERE job = 'survey'
GROUP BY problem_key, strategy_key
ORDER BY problem_key, strategy_key
