# Sections 3 to 5 of De Sterck et al. The product has more runs than the paper, and max-dofs ends
# the costly ones among those. docs/results.md has the outcome.
name: de-sterck
problems:
  - power-1d: {alpha: [0.6, 2.1, 3.1]}
strategies:
  - wee: &linear-and-quadratic {estimator: exact, degree: [1, 2]}
  - ace: *linear-and-quadratic
  - mwee: *linear-and-quadratic
  - mace: *linear-and-quadratic
  - radical-grid: *linear-and-quadratic
  - threshold: {estimator: exact, fraction: [0.2, 0.8, 1]}
  - hp-mwee: &both-factors {estimator: exact, factor: [babuska, general]}
  - hp-mace: *both-factors
  - geometric-grid: {estimator: exact}
  - geometric-grid: {estimator: exact, ratio: 0.5}
# The paper's bounds for hp-refinement, for the singular solution and for the smooth one.
tolerances: [5e-3, 7e-4, 2e-5]
absolute: true
limits: {max-dofs: 100000}
