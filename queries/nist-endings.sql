-- How the study's runs ended. `overconfident` counts converged runs whose true error is over ten
-- times the tolerance; queries/overconfident.sql names them.
SELECT job, status, count(*) AS runs,
  count_if(status = 'converged' AND error > 10 * tolerance) AS overconfident,
  sum(cpu_seconds + measure_seconds) / 60 AS cpu_minutes,
  IF(status IN ('converged', 'max_dofs'), NULL, sort_array(collect_set(strategy))) AS strategies
FROM runs JOIN job_runs USING (run_id)
WHERE job = 'nist' OR job = 'nist-doerfler'
GROUP BY job, status ORDER BY job, runs DESC
