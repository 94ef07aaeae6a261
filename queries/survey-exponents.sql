-- The fit of error = A exp(-B dofs^C) for each pair of jobs/survey.yaml.
-- `fits` draws on every job in a store, so give this job a store of its own.
SELECT problem_key, strategy_key, source, points, fit_c, fit_c_low, fit_c_high, slope
FROM fits
  LEFT SEMI JOIN (SELECT * FROM runs JOIN job_runs USING (run_id) WHERE job = 'survey')
  USING (problem_key, strategy_key)
ORDER BY problem_key, strategy_key
