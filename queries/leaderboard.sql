-- Which strategy should I use, and how sure is that? The ten that need the fewest dofs over all
-- problems. The accuracy is that of "hpbench rank": of those that rank the most strategies, the
-- tightest with at least three quarters as many successes as any other.
WITH board AS (SELECT * FROM leaderboard WHERE problem_class = 'all' AND cost = 'dofs'),
totals AS (SELECT accuracy, count(rank) AS ranked, sum(solved) AS solved FROM board GROUP BY accuracy),
fullest AS (SELECT * FROM totals WHERE ranked = (SELECT max(ranked) FROM totals)),
chosen AS (
  SELECT min(accuracy) AS accuracy FROM fullest
  WHERE 4 * solved >= 3 * (SELECT max(solved) FROM fullest)
)
SELECT accuracy, rank, strategy_key, factor, factor_low, factor_high, solved, problems, not_run,
  uses_singularities OR uses_exact_error AS privileged, measure, solved_factor, left_out, caveat
FROM board JOIN chosen USING (accuracy)
ORDER BY rank NULLS LAST, factor NULLS LAST, strategy_key
LIMIT 10
