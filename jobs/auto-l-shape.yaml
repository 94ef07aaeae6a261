# auto near the accuracies at which other codes have published their unknowns for the L-shape.
name: auto-l-shape
problems:
  - l-shape: {element: [triangle, quad]}
strategies: auto
tolerances: {from: 2e-6, to: 1e-6, per-decade: 40}
