-- The dofs of `analyticity` at the steps of the paper's Figures 3 and 4, which have 62 and 126, for
-- each initial mesh of jobs/houston-suli.yaml.
SELECT int(problem_params['cells']) AS cells,
  max(s.dofs) FILTER (WHERE step = 7) AS dofs_at_7,
  max(s.dofs) FILTER (WHERE step = 14) AS dofs_at_14
FROM steps s JOIN runs USING (run_id) JOIN job_runs USING (run_id)
WHERE job = 'houston-suli' AND problem = 'kink-1d' AND strategy = 'analyticity'
GROUP BY cells
ORDER BY cells
