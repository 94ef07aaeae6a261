-- What do small meshes cost in time? The strategies that no other beats in both dofs and CPU time,
-- over all problems.
WITH factors AS (
  SELECT accuracy, strategy_key, solved, problems,
    max(IF(cost = 'dofs', factor, NULL)) AS dofs_factor,
    max(IF(cost = 'cpu_seconds', factor, NULL)) AS time_factor
  FROM leaderboard WHERE problem_class = 'all' AND rank IS NOT NULL AND solved > 0
  GROUP BY accuracy, strategy_key, solved, problems
)
SELECT a.*
FROM factors a LEFT ANTI JOIN factors b
  ON a.accuracy = b.accuracy AND b.dofs_factor < a.dofs_factor AND b.time_factor < a.time_factor
ORDER BY accuracy DESC, dofs_factor, strategy_key
