-- Each strategy of jobs/houston-suli.yaml over all initial meshes of kink-1d. The two values of r2
-- are for straight lines through ln(error), against dofs (the paper's Figure 2) and against
-- ln(dofs), from step 3 on to leave out the transient.
WITH history AS (
  SELECT strategy, strategy_params['index'] AS sobolev_index, s.*
  FROM steps s JOIN runs USING (run_id) JOIN job_runs USING (run_id)
  WHERE job = 'houston-suli' AND problem = 'kink-1d'
),
meshes AS (
  SELECT problem_key, strategy, sobolev_index,
    min(dofs) FILTER (WHERE abs_error < 1e-8) AS needed,
    regr_r2(ln(abs_error), dofs) FILTER (WHERE step >= 3) AS r2_exponential,
    regr_r2(ln(abs_error), ln(dofs)) FILTER (WHERE step >= 3) AS r2_algebraic,
    -regr_slope(ln(abs_error), ln(dofs)) FILTER (WHERE step >= 3) AS algebraic_order,
    min(effectivity) AS least, max(effectivity) AS most
  FROM history GROUP BY problem_key, strategy, sobolev_index
),
analyticity AS (SELECT problem_key, needed AS baseline FROM meshes WHERE strategy = 'analyticity')
SELECT strategy, sobolev_index,
  median(needed) AS dofs_for_1e_8,
  count_if(needed < baseline) AS fewer_than_analyticity,
  count_if(needed > baseline) AS more_than_analyticity,
  median(r2_exponential) AS r2_exponential,
  median(r2_algebraic) AS r2_algebraic,
  median(algebraic_order) AS algebraic_order,
  min(least) AS least_effectivity,
  max(most) AS most_effectivity
FROM meshes JOIN analyticity USING (problem_key)
GROUP BY strategy, sobolev_index
ORDER BY strategy, sobolev_index
