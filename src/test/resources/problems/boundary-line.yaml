domain: unit-square
solution: x^0.6
