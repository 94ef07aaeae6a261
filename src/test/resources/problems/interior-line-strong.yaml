domain: square
solution: cos(pi*y/2) + max(0, x)^1.1
