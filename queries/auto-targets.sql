-- How does auto compare with the best of all other strategies in the store? Each problem is taken at
-- the tightest accuracy down to 1e-6 that a rival reached. Rows without a problem are geometric
-- means, which leave out what auto missed; `tuned` says whether auto was tuned on the problem.
-- A cost with the source 'steps' may be too high, so the last columns give each side's.
WITH rivals AS (
  SELECT problem_key, accuracy, min(unknowns) AS unknowns, min(cpu_seconds) AS cpu_seconds,
    min_by(strategy_key, struct(unknowns, strategy_key)) AS smallest,
    min_by(source, struct(unknowns, strategy_key)) AS source,
    min_by(strategy_key, cpu_seconds) AS quickest,
    row_number() OVER (PARTITION BY problem_key ORDER BY accuracy) AS place
  FROM costs WHERE strategy <> 'auto' AND outcome = 'reached' AND accuracy > 0.99e-6
  GROUP BY problem_key, accuracy
),
ratios AS (
  SELECT problem_key, accuracy, smallest, quickest, own.unknowns,
    own.source AS own_source, rivals.source AS rival_source,
    own.unknowns / rivals.unknowns AS size, own.cpu_seconds / rivals.cpu_seconds AS time,
    problem_key IN (
      'analytic', 'l-shape', 'slit', 'elasticity-mode-2', 'peak-sharp', 'battery',
      'boundary-layer-strong', 'oscillatory-severe', 'wave-front-mild', 'wave-front-steep',
      'interior-line-mild', 'interior-line-strong', 'kellogg') AS tuned
  FROM rivals LEFT JOIN (SELECT * FROM costs WHERE strategy_key = 'auto') own
    USING (problem_key, accuracy)
  WHERE place = 1
)
SELECT tuned, problem_key, count(*) AS problems, count_if(size IS NULL) AS missed,
  exp(avg(ln(size))) AS unknowns_ratio, max(size) AS worst_unknowns_ratio,
  exp(avg(ln(time))) AS cpu_ratio,
  IF(count(*) = 1, first(accuracy), NULL) AS accuracy,
  IF(count(*) = 1, first(unknowns), NULL) AS unknowns,
  IF(count(*) = 1, first(smallest), NULL) AS smallest_rival,
  IF(count(*) = 1, first(quickest), NULL) AS quickest_rival,
  IF(count(*) = 1, first(own_source), NULL) AS source,
  IF(count(*) = 1, first(rival_source), NULL) AS smallest_rival_source
FROM ratios GROUP BY ROLLUP (tuned, problem_key)
ORDER BY problem_key IS NULL, tuned DESC, problem_key
