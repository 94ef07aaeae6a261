-- Which strategy should I use, and how sure is that? The ten that need the fewest dofs over all
-- problems, at the tightest accuracy with at least three quarters as many successes as any other.
WITH board AS (SELECT * FROM leaderboard WHERE problem_class = 'all' AND cost = 'dofs'),
totals AS (SELECT accuracy, sum(solved) AS solved FROM board GROUP BY accuracy),
chosen AS (
  SELECT min(accuracy) AS accuracy FROM totals
  WHERE 4 * solved >= 3 * (SELECT max(solved) FROM totals)
)
SELECT accuracy, rank, strategy_key, factor, factor_low, factor_high, solved, problems, not_run,
  uses_singularities OR uses_exact_error AS privileged, measure
FROM board JOIN chosen USING (accuracy)
ORDER BY rank NULLS LAST, factor NULLS LAST, strategy_key
LIMIT 10
