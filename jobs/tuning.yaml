# Every strategy's own parameters about their defaults, for a cluster. The view `best_parameters`
# and queries/tuning.sql then say whether tuning pays on problems that did not take part in it.
name: tuning
problems: nist
strategies:
  - auto: {reduction: [0.01, 0.03, 0.1], growth: [2, 4], overshoot: [1.2, 3]}
  - auto: {reach: [0, 1, 2, 3], grading: [1, 2.5]}
  - typeparam: {gamma: [0.1, 0.2, 0.3, 0.45, 0.6, 0.8]}
  - smooth-pred: {gamma-h: [1, 2, 4, 8], gamma-p: [0.45, 0.6324555320336759, 0.8]}
  - coef-decay: {sigma: [0.25, 0.5, 1, 1.5], coefficients: [3, 4, 6]}
  - hp-errest: {bias: [1, 2, 4], per-dof: [false, true]}
  - alternate: {gamma: [2, 6, 10], reduction: [0.03, 0.1, 0.3]}
  - t3s: {gamma: [2, 6, 10], reduction: [0.03, 0.1, 0.3]}
  - t3s: {max-splits: [2, 3, 5], max-raises: [1, 3]}
  - t3s: {uniform-steps: [0, 2], iterations: [2, 5]}
  - nlp: {reduction: [0.1, 0.25, 0.5], max-splits: [3, 5], max-raises: [1, 2]}
  - nlp: {max-merges: [0, 1], max-lowerings: [0, 1]}
  - nlp: {min-rate: [0.1, 0.5], max-rate: [5, 10]}
  - refsoln-elem: {max-raises: [1, 2], child-degrees: [2, 3], deviations: [0, 1]}
  - refsoln-edge: {investment: [0.15, 0.3333333333333333, 0.6], nearness: [0.5, 0.7, 0.9]}
  - analyticity: {theta: [0.25, 0.4, 0.5, 0.65, 0.8]}
  - analyticity-sobolev: {theta: [0.25, 0.5, 0.8]}
  - hp-mwee: {graded-reduction: [0.05, 0.25, 0.5]}
  - hp-mace: {graded-reduction: [0.05, 0.25, 0.5]}
  # The rest have no parameters of their own on triangles, so their marking is varied.
  - predicted-reduction: {fraction: [0.25, 0.5, 0.75]}
  - threshold: {fraction: [0.5, 0.8, 0.95]}
  - sobolev: {fraction: [0.25, 0.5, 0.75]}
  - apriori: &marking {marker: [tolerance, doerfler], fraction: [0.5, 0.8]}
  - prior2p: *marking
  - next3p: *marking
  - coef-root: *marking
  - coef-ratio: *marking
accuracies: {from: 1e-1, to: 1e-6}
limits: {max-dofs: 200000, max-steps: 1000, max-seconds: 600}
