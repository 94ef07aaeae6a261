-- What is best for my kind of problem, if I know neither the solution nor its singularities? One
-- strategy for each class, accuracy and kind of cost.
SELECT problem_class, accuracy, cost, strategy_key, factor, solved, problems, measure
FROM (
  SELECT *, row_number() OVER (
    PARTITION BY problem_class, accuracy, cost ORDER BY rank, strategy_key) AS place
  FROM leaderboard
  WHERE rank IS NOT NULL AND solved > 0 AND NOT uses_singularities AND NOT uses_exact_error
)
WHERE place = 1
ORDER BY problem_class, accuracy DESC, cost
