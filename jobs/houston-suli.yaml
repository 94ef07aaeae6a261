# Section 3.1 of Houston and Süli. The paper does not give its initial mesh, so every uniform one of
# up to 20 elements is tried. docs/results.md has the outcome.
name: houston-suli
problems:
  - kink-1d: {cells: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]}
strategies: houston-suli
tolerances: 1e-10
limits: {max-dofs: 20000, max-steps: 200}
