# The study for a cluster: larger meshes, smaller errors, and both kinds of element. Runs that have
# no meaning, such as quadrilaterals on a slanted corner, cost nothing and end as `unsupported`.
name: nist-full
problems:
  - nist: {element: [triangle, quad]}
strategies:
  - auto
  - survey: {marker: [tolerance, doerfler]}
  - t3s
  - nlp
  - refsoln-edge
  - refsoln-elem: {anisotropic: [false, true]}
  - coef-ratio: {marker: [tolerance, doerfler]}
  - houston-suli: {marker: [maximum, doerfler]}
  - predicted-reduction: {anisotropic: [false, true]}
  - wee: {marker: [wee, doerfler]}
  - mwee: {marker: [wee, doerfler]}
  - hp-mwee: {marker: [wee, doerfler]}
  - ace
  - mace
  - hp-mace
  - threshold
  - baselines
accuracies: {from: 1e-1, to: 1e-8}
limits: {max-dofs: 1000000, max-steps: 2000, max-seconds: 1800}
