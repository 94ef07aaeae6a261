# No solution is given, so a job computes a reference solution.
name: unsolved
domain: l-shape
source: 1
boundary:
  default: {dirichlet: 0}
