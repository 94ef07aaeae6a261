domain: unit-square
solution: atan(50 * (sqrt((x - 0.5)^2 + (y - 0.5)^2) - 0.25))
