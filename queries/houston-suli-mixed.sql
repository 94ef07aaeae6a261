-- The 2D experiment of jobs/houston-suli.yaml. The error of a point value changes sign, so one step
-- can be lucky: `dofs_for_1e_6` is the mesh from which it stays below 1e-6. A fine mesh has 5,000
-- dofs or more. Errors below 1e-8 are NULL, and take no part in the fits or the effectivities.
WITH history AS (
  SELECT strategy, strategy_params['index'] AS sobolev_index, s.*, s.dofs >= 5000 AS fine,
    max(IF(s.error >= 1e-6, step, NULL)) OVER (PARTITION BY run_id) AS last_above
  FROM steps s JOIN runs USING (run_id) JOIN job_runs USING (run_id)
  WHERE job = 'houston-suli' AND problem = 'mixed-type'
    AND strategy_params['marker'] = 'fixed-fraction'
)
SELECT strategy, sobolev_index,
  max(step) AS steps,
  max_by(elements, step) AS elements,
  max_by(dofs, step) AS dofs,
  max_by(max_degree, step) AS max_degree,
  min(dofs) FILTER (WHERE step = last_above + 1) AS dofs_for_1e_6,
  regr_r2(ln(error), sqrt(dofs)) FILTER (WHERE step >= 3) AS r2_exponential,
  regr_r2(ln(error), ln(dofs)) FILTER (WHERE step >= 3) AS r2_algebraic,
  count(effectivity) FILTER (WHERE fine) AS fine_meshes,
  count_if(fine AND effectivity BETWEEN 0.5 AND 2) AS within_factor_2,
  min(effectivity) FILTER (WHERE fine) AS least_effectivity,
  max(effectivity) FILTER (WHERE fine) AS most_effectivity
FROM history
GROUP BY strategy, sobolev_index
ORDER BY strategy, sobolev_index
