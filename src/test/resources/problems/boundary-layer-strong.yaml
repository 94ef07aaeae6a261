domain: square
parameters: {eps: 1e-3}
diffusion: eps
advection: [2, 1]
solution: (1 - exp(-(1 - x)/eps)) * (1 - exp(-(1 - y)/eps)) * cos(pi*(x + y))
