-- What is each idea of auto worth? Each variant's costs over those of the defaults, in the geometric
-- mean over the problems, each at the tightest accuracy down to 1e-6 that both reached.
WITH reached AS (
  SELECT * FROM costs WHERE strategy = 'auto' AND outcome = 'reached' AND accuracy > 0.99e-6
),
pairs AS (
  SELECT own.strategy_key, own.unknowns / plain.unknowns AS size,
    own.work_dofs / plain.work_dofs AS work, own.cpu_seconds / plain.cpu_seconds AS time,
    row_number() OVER (PARTITION BY own.strategy_key, problem_key ORDER BY accuracy) AS place
  FROM reached own JOIN reached plain USING (problem_key, accuracy)
  WHERE plain.strategy_key = 'auto' AND own.strategy_key IN (
    SELECT strategy_key FROM runs JOIN job_runs USING (run_id) WHERE job = 'auto-ideas')
)
SELECT strategy_key, count(*) AS problems, exp(avg(ln(size))) AS unknowns, max(size) AS worst,
  exp(avg(ln(work))) AS work_dofs, exp(avg(ln(time))) AS cpu_seconds
FROM pairs WHERE place = 1 GROUP BY strategy_key ORDER BY strategy_key
