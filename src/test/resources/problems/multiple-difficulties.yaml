domain: l-shape
definitions:
  front: atan(200 * (hypot(x, y + 3/4) - 3/4))
  peak: exp(-1000 * ((x + sqrt(5)/4)^2 + (y + 1/4)^2))
solution: r^(2/3) * sin(2*theta/3) + front + peak + exp(-100*(1 + y))
