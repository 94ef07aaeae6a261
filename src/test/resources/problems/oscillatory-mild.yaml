domain: unit-square
definitions:
  phase: 1 / (1/(10*pi) + r)
reaction: -phase^4
solution: sin(phase)
