# auto, and auto with one idea taken away or changed at a time: the table of docs/auto.md.
name: auto-ideas
problems: nist
strategies:
  - auto
  - auto: {coarsen: false}
  - auto: {grading: 0}
  - auto: {reach: 0}
  - auto: {reduction: 0.3}
  - auto: {marker: doerfler}
tolerances: [1e-1, 1e-3, 1e-5, 1e-7]
limits: {max-dofs: 50000, max-steps: 500, max-seconds: 60}
