# Parameter values that played no part in tuning auto. The rivals are those that need the fewest
# unknowns or the least time on many problems of nist.yaml.
name: auto-unseen
problems:
  - analytic: {a: 6, cells: 3}
  - l-shape: {angle: 1.62}
  - elasticity-mode-1: {nu: 0.45}
  - peak-sharp: {alpha: 10000, xc: 0.37, yc: 0.71}
  - boundary-layer-mild: {epsilon: 0.01}
  - wave-front-mild: {alpha: 80, r0: 0.55}
  - interior-line-slanted: {alpha: 2.2, beta: 0.35}
  - kellogg: {tau: 0.3}
strategies:
  - auto
  - adaptive-p
  - analyticity
  - analyticity-sobolev
  - apriori: {marker: [tolerance, doerfler]}
  - hp-mace
  - hp-mwee
  - refsoln-edge
  - refsoln-elem
  - smooth-pred
  - t3s
  - typeparam
tolerances: {from: 1e-2, to: 1e-7}
limits: {max-dofs: 50000, max-steps: 500, max-seconds: 60}
