-- The leaderboard of the study; use it with --job nist. Factors are over each problem's best
-- strategy, capped at 10, which is also what a miss counts. The rows are sorted by dofs at 1e-4.
SELECT strategy_key, bool_or(uses_singularities) AS told,
  max(IF(cost = 'dofs' AND accuracy = 1e-2, factor, NULL)) AS dofs_2,
  max(IF(cost = 'dofs' AND accuracy = 1e-4, factor, NULL)) AS dofs_4,
  max(IF(cost = 'dofs' AND accuracy = 1e-4, factor_low, NULL)) AS low_4,
  max(IF(cost = 'dofs' AND accuracy = 1e-4, factor_high, NULL)) AS high_4,
  max(IF(cost = 'dofs' AND accuracy = 1e-6, factor, NULL)) AS dofs_6,
  max(IF(cost = 'cpu_seconds' AND accuracy = 1e-4, factor, NULL)) AS cpu_4,
  max(IF(accuracy = 1e-2, solved, NULL)) AS solved_2,
  max(IF(accuracy = 1e-4, solved, NULL)) AS solved_4,
  max(IF(accuracy = 1e-6, solved, NULL)) AS solved_6
FROM leaderboard
WHERE problem_class = 'all'
  AND strategy_key IN (SELECT strategy_key FROM runs JOIN job_runs USING (run_id) WHERE job = 'nist')
GROUP BY strategy_key ORDER BY dofs_4, dofs_2, strategy_key
