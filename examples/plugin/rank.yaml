plugins: target/tail-ratio-1.0.jar
problems: [l-shape, wave-front-mild, peak-mild]
strategies:
  - tail-ratio: {ratio: [0.2, 0.3, 0.5]}
  - survey
accuracies: [1e-2, 1e-4]
limits: {max-dofs: 50000}
