-- Can I trust the estimate? Its ratio to the true error on the final meshes of converged runs.
-- Below 1, a run stops too early.
SELECT revision, strategy_params['estimator'] AS estimator, problem_class, count(*) AS runs,
  min(effectivity) AS least, percentile(effectivity, 0.5) AS median, max(effectivity) AS most,
  avg(IF(effectivity BETWEEN 0.5 AND 2, 1, 0)) AS share_within_factor_2
FROM runs
WHERE status = 'converged' AND effectivity IS NOT NULL
GROUP BY revision, estimator, problem_class
ORDER BY revision DESC, estimator, problem_class
