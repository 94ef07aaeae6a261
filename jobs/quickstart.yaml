# Six hp-adaptive strategies on the two problems of Mitchell and McClain's survey.
# docs/jobs.md describes this format.
name: quickstart
problems:
  - l-shape
  - wave-front
strategies:
  - apriori
  - prior2p
  - typeparam
  - smooth-pred
  - coef-decay
  - coef-root
tolerances: {from: 1e-1, to: 1e-4, per-decade: 3}
limits: {max-dofs: 500000, max-seconds: 60}
