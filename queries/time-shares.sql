-- Where does the time go? Each phase's share of a strategy's CPU time over all its runs.
SELECT revision, strategy_key, count(*) AS runs, sum(cpu_seconds) AS cpu_seconds,
  sum(assemble_seconds) / sum(cpu_seconds) AS assemble,
  sum(solve_seconds) / sum(cpu_seconds) AS solve,
  sum(estimate_seconds) / sum(cpu_seconds) AS estimate,
  sum(decide_seconds) / sum(cpu_seconds) AS decide,
  sum(refine_seconds) / sum(cpu_seconds) AS refine
FROM runs
WHERE cpu_seconds > 0
GROUP BY revision, strategy_key
ORDER BY revision DESC, strategy_key
