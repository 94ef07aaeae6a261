# 2,400 short runs, for benchmarks/throughput.
name: short-runs
problems:
  - l-shape
  - slit
  - peak-mild
  - wave-front: {alpha: [10, 15, 20, 25, 30, 35, 40]}
strategies:
  - apriori
  - prior2p
  - smooth-pred
  - coef-decay
  - coef-root
  - hp-errest
  - alternate
  - t3s
  - typeparam: {gamma: [0.1, 0.2, 0.3, 0.4]}
tolerances: {from: 1e-1, to: 1.93e-4, per-decade: 7}
limits: {max-dofs: 20000, max-seconds: 60}
