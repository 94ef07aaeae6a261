domain: unit-square
parameters: {alpha: 200}
solution: atan(alpha * (hypot(x + 0.05, y + 0.05) - 0.7))
