# Heat in an L-shaped fin. No solution is known, so a job computes a reference solution.
name: cooling-fin
domain: l-shape
parameters: {h: 5}
diffusion: 1 + x^2/2
source: 1
boundary:
  left: {dirichlet: 1}
  corner: {robin: {transfer: h, data: 0}}
  default: {neumann: 0}
singularities:
  - {point: [0, 0], exponent: 2/3}
