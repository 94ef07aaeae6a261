# A small comparison over all four classes of problem, with one sweep: enough for the leaderboard,
# the queries and every part of the report.
name: overview
problems:
  - analytic
  - l-shape
  - slit
  - wide-angle
  - square-corners
  - peak-mild
  - wave-front-mild
  - boundary-layer-mild
  - interior-line-mild
  - interior-line-slanted
strategies:
  - auto
  - apriori
  - prior2p
  - smooth-pred
  - coef-decay
  - coef-root
  - refsoln-edge
  - refsoln-elem
  - adaptive-h
  - typeparam: {gamma: [0.1, 0.3, 0.6], marker: [tolerance, doerfler]}
accuracies: {from: 1e-1, to: 1e-4}
limits: {max-dofs: 20000, max-seconds: 60}
