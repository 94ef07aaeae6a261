-- Which strategy is never far from the best? Its performance profile for dofs, read at three
-- factors and at infinity: each column is a share of the problems that some strategy solved.
SELECT accuracy, strategy_key, problems,
  max(share) FILTER (WHERE factor = 1) AS best,
  max(share) FILTER (WHERE factor <= 1.5) AS within_1_5,
  max(share) FILTER (WHERE factor <= 3) AS within_3,
  max(share) AS solved
FROM profiles
WHERE problem_class = 'all' AND cost = 'dofs'
GROUP BY accuracy, strategy_key, problems
ORDER BY accuracy, within_1_5 DESC, solved DESC, strategy_key
