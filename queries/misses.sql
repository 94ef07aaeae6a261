-- Where does each strategy give out, and why? The loosest accuracy that it missed on a problem, the
-- limit that stopped it, and how near it came.
SELECT problem_key, strategy_key, max(accuracy) AS first_missed,
  max_by(nearest_error, accuracy) AS least_error, max_by(reason, accuracy) AS reason
FROM costs WHERE outcome = 'missed'
GROUP BY problem_key, strategy_key
ORDER BY first_missed DESC, problem_key, strategy_key
