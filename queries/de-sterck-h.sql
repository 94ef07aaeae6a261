-- The h-refinement experiments of jobs/de-sterck.yaml, each at the paper's bound on the error. The
-- paper states none for degree 2; there we take 2e-5.
WITH experiments (problem_key, degree, tolerance) AS (
  VALUES ('power-1d:alpha=2.1', 1, 2e-5), ('power-1d:alpha=3.1', 2, 2e-5),
    ('power-1d', 1, 7e-4), ('power-1d', 2, 2e-5)
),
chosen AS (
  -- The error falls as elements^-degree, so this constant compares meshes of unequal size.
  SELECT *, abs_error * pow(elements, degree) AS constant
  FROM (
    SELECT *, int(strategy_params['degree']) AS degree
    FROM runs JOIN job_runs USING (run_id) WHERE job = 'de-sterck' AND status <> 'unsupported'
  ) JOIN experiments USING (problem_key, degree, tolerance)
  WHERE strategy IN ('wee', 'ace', 'radical-grid')
    OR problem_key = 'power-1d' AND strategy IN ('mwee', 'mace')
    OR problem_key = 'power-1d' AND strategy = 'threshold' AND degree = 1
),
history AS (
  SELECT run_id,
    sum(elements) AS work,
    count_if(refined_fraction < 0.1) AS small_steps,
    count_if(refined_fraction = 1) AS uniform_steps,
    avg(error_fraction) AS mean_error_fraction,
    max(abs(predicted_reduction / actual_reduction - 1)) AS worst_forecast
  FROM steps GROUP BY run_id
)
SELECT problem_key, degree, strategy_key, status, steps, small_steps, uniform_steps, elements,
  abs_error,
  constant / max(IF(strategy = 'radical-grid', constant, NULL))
    OVER (PARTITION BY problem_key, degree) AS over_radical,
  work,
  -- The last step overshoots the bound by a varying amount; this scales that out.
  work * pow(abs_error / tolerance, 1 / degree) AS work_at_bound,
  mean_error_fraction, worst_forecast
FROM chosen JOIN history USING (run_id)
ORDER BY problem_key, degree, strategy_key
