-- Where does each strategy give out, and why? The loosest accuracy that it missed on a problem, and
-- how its runs ended. If all converged, the estimate promised more than the true error kept.
WITH missed AS (
  SELECT problem_key, strategy_key, revision, max(accuracy) AS first_missed
  FROM costs WHERE outcome = 'missed' GROUP BY problem_key, strategy_key, revision
)
SELECT problem_key, strategy_key, first_missed, min(error) AS least_error,
  concat_ws(', ', array_sort(collect_set(status))) AS endings
FROM missed JOIN runs USING (problem_key, strategy_key, revision)
GROUP BY problem_key, strategy_key, first_missed
ORDER BY first_missed DESC, problem_key, strategy_key
