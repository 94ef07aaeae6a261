-- Where does each strategy give out, and why? The loosest accuracy that it missed on a problem, how
-- near it came, how its runs ended, and the limit that stopped it.
WITH missed AS (
  SELECT problem_key, strategy_key, revision, max(accuracy) AS first_missed,
    max_by(nearest_error, accuracy) AS least_error, max_by(reason, accuracy) AS reason
  FROM costs WHERE outcome = 'missed' GROUP BY problem_key, strategy_key, revision
)
SELECT problem_key, strategy_key, first_missed, least_error,
  concat_ws(', ', array_sort(collect_set(status))) AS endings, reason
FROM missed JOIN runs USING (problem_key, strategy_key, revision)
GROUP BY problem_key, strategy_key, first_missed, least_error, reason
ORDER BY first_missed DESC, problem_key, strategy_key
