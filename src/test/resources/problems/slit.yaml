domain: slit
solution: sqrt(r) * sin(theta/2)
