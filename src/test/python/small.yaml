# Few and short runs, since each cluster test pays for cold JVMs.
name: small
problems: [l-shape, kink-1d, unsolved.yaml]
strategies: [coef-decay, typeparam]
tolerances: [1e-1, 3e-2, 1e-2]
accuracies: [5e-2]
