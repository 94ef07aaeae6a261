-- Does a gain come from the rule or from the marking? The factor in dofs of each strategy that was
-- run with several markers, by marker, in the geometric mean over its other settings.
WITH markers AS (
  SELECT DISTINCT strategy_key, strategy_params['marker'] AS marker FROM runs
  WHERE strategy_params['marker'] IS NOT NULL
),
means AS (
  SELECT accuracy, strategy, marker, count(*) AS settings, exp(avg(ln(factor))) AS factor,
    sum(problems - solved) AS unsolved, count(*) OVER (PARTITION BY accuracy, strategy) AS markers
  FROM leaderboard JOIN markers USING (strategy_key)
  WHERE problem_class = 'all' AND cost = 'dofs' AND rank IS NOT NULL AND NOT uses_exact_error
  GROUP BY accuracy, strategy, marker
)
SELECT accuracy, strategy, marker, settings, factor, unsolved
FROM means WHERE markers > 1
ORDER BY accuracy, strategy, marker
