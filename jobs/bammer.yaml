# Section 5.1 of Bammer, Schröder and Wihler, who count steps and set no tolerance: they show the
# layers after 28 steps and the root after 49. docs/results.md has the outcome.
name: bammer
problems:
  - layer-1d: {epsilon: [1e-3, 1e-4, 1e-5]}
  - root-1d
strategies: predicted-reduction
tolerances: 0
limits: {max-steps: 49}
