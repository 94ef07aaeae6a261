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
accuracies: [1e-1, 1e-2, 1e-3, 1e-4]
limits: {max-dofs: 500000, max-seconds: 60}
