-- How the study's runs ended, with the strategies that keep degree 1 apart. `overconfident` counts
-- converged runs whose true error is over ten times the tolerance; overconfident.sql names them.
SELECT job,
  strategy IN ('wee', 'ace', 'mwee', 'mace', 'threshold', 'uniform-h', 'adaptive-h') AS h_only,
  status, count(*) AS runs,
  count_if(status = 'converged' AND error > 10 * tolerance) AS overconfident,
  sum(cpu_seconds + measure_seconds) / 60 AS cpu_minutes,
  IF(status IN ('converged', 'max_dofs'), NULL, sort_array(collect_set(strategy))) AS strategies
FROM runs JOIN job_runs USING (run_id)
WHERE job = 'nist' OR job = 'nist-doerfler'
GROUP BY job, h_only, status ORDER BY job, h_only, runs DESC
