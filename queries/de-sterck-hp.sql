-- The hp experiments of jobs/de-sterck.yaml (alpha = 0.6, bound 5e-3), step by step. Each error is
-- also divided by that of the two geometric grids at the same dofs, whose logarithm is interpolated
-- linearly between their steps.
WITH history AS (
  SELECT strategy, tolerance, s.*
  FROM steps s JOIN runs r USING (run_id) JOIN job_runs USING (run_id)
  WHERE job = 'de-sterck' AND r.problem_key = 'power-1d'
),
grids AS (
  SELECT strategy_key LIKE '%ratio=0.5%' AS halving, dofs AS n0, lead(dofs) OVER run AS n1,
    abs_error AS e0, lead(abs_error) OVER run AS e1
  FROM history WHERE strategy = 'geometric-grid' AND tolerance = 2e-5
  WINDOW run AS (PARTITION BY run_id ORDER BY step)
),
compared AS (
  SELECT h.*, halving, abs_error / (e0 * pow(e1 / e0, (dofs - n0) / (n1 - n0))) AS ratio
  FROM history h LEFT JOIN grids ON dofs >= n0 AND dofs < n1
  WHERE strategy IN ('hp-mwee', 'hp-mace') AND tolerance = 5e-3
)
SELECT strategy_key, step, dofs, abs_error,
  max(ratio) FILTER (WHERE halving) AS over_halving_grid,
  max(ratio) FILTER (WHERE NOT halving) AS over_optimal_grid
FROM compared
GROUP BY strategy_key, step, dofs, abs_error
ORDER BY strategy_key, step
