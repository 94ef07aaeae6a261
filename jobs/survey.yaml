# Section 5 of Mitchell and McClain's survey: its 13 strategies, two problems and 22 tolerances.
# docs/papers.md has the outcome.
name: survey
problems: survey
strategies:
  - survey
  - coef-decay: {spectrum: orthogonal}   # ours, to show what the survey's basis costs
tolerances: [1e-1, 5e-2, 2.5e-2, 1e-2, 5e-3, 2.5e-3, 1e-3, 5e-4, 2.5e-4, 1e-4, 5e-5, 2.5e-5,
             1e-5, 5e-6, 2.5e-6, 1e-6, 5e-7, 2.5e-7, 1e-7, 5e-8, 2.5e-8, 1e-8]
limits: {max-dofs: 2000000}
