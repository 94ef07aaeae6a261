# auto beside the strategies that are most often the quickest in the study, for a store of its
# own: times compare best within one short job on an idle machine.
name: auto-timing
problems: nist
strategies:
  - auto
  - analyticity
  - analyticity-sobolev
  - hp-mace
  - hp-mwee
  - smooth-pred
  - t3s
tolerances: {from: 1e-1, to: 1e-7}
limits: {max-dofs: 50000, max-steps: 500, max-seconds: 60}
