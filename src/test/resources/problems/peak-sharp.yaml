domain: unit-square
solution: exp(-1e5 * ((x - 0.51)^2 + (y - 0.117)^2))
