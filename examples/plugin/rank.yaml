plugins: target/tail-ratio-1.0.jar
problems: [l-shape, wave-front-mild, peak-mild]
strategies:
  - tail-ratio: {ratio: [0.05, 0.15, 0.3]}
  - survey
tolerances: [1e-2, 1e-3, 1e-4, 1e-5]
limits: {max-dofs: 50000}
