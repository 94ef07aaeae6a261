# A bump, and a singularity at a corner. The source and the boundary data follow from the solution.
name: bump-on-square
domain: unit-square
parameters: {alpha: 100}
solution: exp(-alpha*((x-0.3)^2 + y^2)) + r^0.75*sin(theta)
