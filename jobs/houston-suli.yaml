# Section 3 of Houston and Süli. The paper does not give its initial meshes, so in 1D every uniform
# one of up to 20 elements is tried. docs/papers.md has the outcome.
name: houston-suli
problems:
  - kink-1d: {cells: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]}
  - mixed-type
strategies:
  # The paper leaves the details of its Sobolev test to another, so both of ours are tried.
  - houston-suli: {index: [last, fit]}
  # Section 3.2: refine 20% and coarsen 10%. On kink-1d these are unsupported.
  - analyticity: {estimator: dual-weighted, marker: fixed-fraction, coarsen: true, theta: 0.1}
  - sobolev: {estimator: dual-weighted, marker: fixed-fraction, coarsen: true, index: [last, fit]}
tolerances: 1e-10
limits: {max-dofs: 60000, max-steps: 200}
