-- When a strategy says `converged`, how far is the true error from the tolerance?
WITH ends AS (
  SELECT strategy_key, problem_key, IF(absolute, abs_error, error) / tolerance AS ratio
  FROM runs WHERE status = 'converged' AND tolerance > 0 AND error IS NOT NULL
)
SELECT strategy_key, count(*) AS runs, count_if(ratio <= 1) AS within_tolerance,
  count_if(ratio <= 2) AS within_twice, median(ratio) AS median_ratio, max(ratio) AS worst_ratio,
  max_by(problem_key, ratio) AS worst_problem
FROM ends GROUP BY strategy_key ORDER BY within_twice / runs DESC, strategy_key
