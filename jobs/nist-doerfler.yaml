# The rules of nist.yaml, all with Dörfler's marker. Run it into the same store.
# Strategies that differ only in their marker, as wee and ace do, are listed once.
# That marker ignores the tolerance, so the steps of one tight run give the cost of every accuracy.
name: nist-doerfler
problems: nist
strategies:
  - survey: {marker: doerfler}
  - coef-ratio: {marker: doerfler}
  - houston-suli: {marker: doerfler}
  - wee: {marker: doerfler}
  - mwee: {marker: doerfler}
  - hp-mwee: {marker: doerfler}
  - adaptive-h: {marker: doerfler}
  - adaptive-p: {marker: doerfler}
tolerances: [1e-7]
limits: {max-dofs: 50000, max-steps: 500, max-seconds: 60}
