# Every strategy for triangles, as published, on the NIST collection. It takes over two CPU hours.
# nist-doerfler.yaml adds the same rules with one marker.
name: nist
problems: nist
strategies:
  - auto
  - survey
  - coef-ratio
  - houston-suli
  - predicted-reduction
  - wee
  - ace
  - mwee
  - mace
  - threshold
  - hp-mwee
  - hp-mace
  - baselines
tolerances: {from: 1e-1, to: 1e-7}
limits: {max-dofs: 50000, max-steps: 500, max-seconds: 60}
