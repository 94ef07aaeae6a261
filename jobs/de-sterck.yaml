# Sections 3 to 6 of De Sterck et al. The product has more runs than the paper, and max-dofs ends
# the costly ones among those. docs/papers.md has the outcome.
name: de-sterck
problems:
  - power-1d: {alpha: [0.6, 2.1, 3.1]}
  - arc: &least-squares {element: quad, method: fosls}
  - double-arc: *least-squares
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
  # Section 6.3. On power-1d these are unsupported, and on the arcs they end at a limit.
  - wee: &by-functional {estimator: functional, degree: [1, 2]}
  - ace: *by-functional
  - uniform-h: *by-functional
# The paper's bounds for hp-refinement, for the singular solution and for the smooth one.
tolerances: [5e-3, 7e-4, 2e-5]
absolute: true
limits: {max-dofs: 100000}
