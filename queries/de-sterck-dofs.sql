-- The dofs with which each strategy of jobs/de-sterck.yaml meets each bound for alpha = 0.6. NULL
-- means that a limit came first.
SELECT strategy_key,
  max(dofs) FILTER (WHERE status = 'converged' AND tolerance = 5e-3) AS dofs_for_5e_3,
  max(dofs) FILTER (WHERE status = 'converged' AND tolerance = 7e-4) AS dofs_for_7e_4,
  max(dofs) FILTER (WHERE status = 'converged' AND tolerance = 2e-5) AS dofs_for_2e_5
FROM runs JOIN job_runs USING (run_id)
WHERE job = 'de-sterck' AND problem_key = 'power-1d' AND status <> 'unsupported'
GROUP BY strategy_key
ORDER BY strategy_key
