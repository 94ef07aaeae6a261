domain: l-shape
solution: r^(2/3) * sin(2*theta/3)
