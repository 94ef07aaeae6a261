-- Who wins each problem, at the tightest accuracy that any strategy reached? The smallest mesh and
-- the quickest run often belong to different strategies. Of equals, the first key is shown.
WITH tightest AS (
  SELECT problem_key, min(accuracy) AS accuracy FROM rankings WHERE outcome = 'reached'
  GROUP BY problem_key
)
SELECT problem_key, accuracy, measure, count(dofs) AS reached_by,
  min(IF(dofs_rank = 1, strategy_key, NULL)) AS smallest, min(dofs) AS dofs,
  min(IF(cpu_seconds_rank = 1, strategy_key, NULL)) AS quickest, min(cpu_seconds) AS cpu_seconds
FROM rankings JOIN tightest USING (problem_key, accuracy)
GROUP BY problem_key, accuracy, measure
ORDER BY problem_key
