-- What to use for which kind of problem, in the study: the first five in dofs and in time for each
-- class. A factor is the geometric mean of the leaderboard's over the accuracies 1e-2 to 1e-6.
WITH means AS (
  SELECT problem_class, cost, strategy_key, bool_or(uses_singularities) AS told,
    exp(avg(ln(factor))) AS factor, sum(solved) AS solved, sum(problems) AS cases
  FROM leaderboard
  WHERE cost <> 'work_dofs' AND accuracy BETWEEN 0.99e-6 AND 1.01e-2
    AND strategy_key IN (SELECT strategy_key FROM runs JOIN job_runs USING (run_id) WHERE job = 'nist')
  GROUP BY problem_class, cost, strategy_key
),
places AS (
  SELECT *, rank() OVER (PARTITION BY problem_class, cost ORDER BY factor) AS place FROM means
)
SELECT * FROM places WHERE place <= 5 OR strategy_key IN ('auto', 'coef-decay')
ORDER BY problem_class, cost DESC, place
