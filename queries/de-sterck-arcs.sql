-- The 2D experiments of jobs/de-sterck.yaml. `root` is the root of the least-squares functional, and
-- work the sum of the elements over all steps. The last two columns are taken where `root` falls to
-- that of the last uniform mesh, by interpolating logarithms; NULL means that it never does.
WITH history AS (
  SELECT problem, int(strategy_params['degree']) AS degree, strategy, status, run_id, step,
    s.elements, s.dofs, refined_fraction, s.effectivity * s.abs_error AS root,
    sum(s.elements) OVER (PARTITION BY run_id ORDER BY step) AS work
  FROM steps s JOIN runs USING (run_id) JOIN job_runs USING (run_id)
  WHERE job = 'de-sterck' AND method = 'fosls' AND strategy_params['estimator'] = 'functional'
    AND tolerance = 2e-5
),
targets AS (
  SELECT problem, degree, max_by(root, step) AS target
  FROM history WHERE strategy = 'uniform-h' GROUP BY problem, degree
),
segments AS (
  SELECT *, lag(elements) OVER run AS last_elements, lag(work) OVER run AS last_work,
    IF(root <= target AND lag(root) OVER run > target,
      ln(target / lag(root) OVER run) / ln(root / lag(root) OVER run), NULL) AS share
  FROM history JOIN targets USING (problem, degree)
  WINDOW run AS (PARTITION BY run_id ORDER BY step)
)
SELECT problem, degree, strategy, status,
  max(step) AS steps,
  count_if(refined_fraction < 0.1) AS small_steps,
  max_by(elements, step) AS elements,
  max_by(root, step) AS root,
  max(work) AS work,
  round(min(last_elements * pow(elements / last_elements, share))) AS elements_at_target,
  round(min(last_work * pow(work / last_work, share))) AS work_at_target
FROM segments
GROUP BY problem, degree, strategy, status
ORDER BY problem, degree, strategy
