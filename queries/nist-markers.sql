-- How much of a difference is the marker's, and how much the rule's? For the survey's h-or-p rules,
-- in a store with nist and nist-doerfler. Factors are over the best of all these pairs, in the
-- geometric mean over the problems and accuracies from 1e-2 to 1e-6 that every pair reached.
WITH rules AS (
  SELECT *, IF(strategy_key = strategy, 'tolerance', 'doerfler') AS marker FROM costs
  WHERE outcome = 'reached' AND accuracy BETWEEN 0.99e-6 AND 1.01e-2
    AND strategy IN ('apriori', 'prior2p', 'typeparam', 'next3p', 'smooth-pred', 'hp-errest',
      'coef-decay', 'coef-root', 'coef-ratio')
    AND strategy_key IN (SELECT strategy_key FROM runs JOIN job_runs USING (run_id)
      WHERE job = 'nist' OR job = 'nist-doerfler')
),
factors AS (
  SELECT strategy, marker, count(*) OVER field AS pairs,
    dofs / min(dofs) OVER field AS size, work_dofs / min(work_dofs) OVER field AS work,
    cpu_seconds / min(cpu_seconds) OVER field AS time
  FROM rules WINDOW field AS (PARTITION BY problem_key, accuracy)
)
SELECT coalesce(strategy, 'all nine') AS rule, count_if(marker = 'tolerance') AS cases,
  exp(avg(IF(marker = 'tolerance', ln(size), NULL))) AS dofs_tolerance,
  exp(avg(IF(marker = 'doerfler', ln(size), NULL))) AS dofs_doerfler,
  exp(avg(IF(marker = 'tolerance', ln(work), NULL))) AS work_tolerance,
  exp(avg(IF(marker = 'doerfler', ln(work), NULL))) AS work_doerfler,
  exp(avg(IF(marker = 'tolerance', ln(time), NULL))) AS cpu_tolerance,
  exp(avg(IF(marker = 'doerfler', ln(time), NULL))) AS cpu_doerfler
FROM factors WHERE pairs = 18
GROUP BY ROLLUP (strategy) ORDER BY strategy IS NULL, dofs_tolerance
