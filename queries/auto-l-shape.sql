-- The smallest final mesh of auto that is as accurate as those of PHAML (triangles) and Hermes.
SELECT element, min(unknowns) AS unknowns, min_by(error, unknowns) AS error,
  min_by(tolerance, unknowns) AS tolerance
FROM runs JOIN job_runs USING (run_id)
WHERE job = 'auto-l-shape' AND error <= IF(element = 'quad', 1.2e-6, 1.3e-6)
GROUP BY element ORDER BY element DESC
