plugins: target/tail-ratio-1.0.jar
problems: [l-shape, wave-front-mild, peak-mild]
strategies:
  - tail-ratio: {ratio: [0.2, 0.3, 0.5]}
  - survey
tolerances: {from: 1e-1, to: 1e-5}
limits: {max-dofs: 50000}
