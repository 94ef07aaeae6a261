domain: unit-square
solution: 2^40 * x^10 * (1 - x)^10 * y^10 * (1 - y)^10
