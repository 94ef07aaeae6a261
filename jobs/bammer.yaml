# Section 5 of Bammer, Schröder and Wihler, who count steps and set no tolerance: they show the
# layers after 28 steps, the root after 49 and the square after 29. Their fraction is the default in
# 1D and 0.25 on the square. docs/papers.md has the outcome.
name: bammer
problems:
  - layer-1d: {epsilon: [1e-3, 1e-4, 1e-5]}
  - root-1d
  - square-corners: {element: quad, cells: 4}
strategies:
  - predicted-reduction: {fraction: [0.5, 0.25]}
tolerances: 0
limits: {max-steps: 49}
