# One parameter of one strategy, on problems of all four classes, for notebooks/tuning.ipynb.
name: gamma-sweep
problems: [analytic, l-shape, peak-mild, wave-front-mild, interior-line-mild]
strategies:
  - typeparam: {gamma: [0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.9]}
tolerances: {from: 1e-1, to: 1e-4, per-decade: 2}
limits: {max-dofs: 6000, max-seconds: 60}
