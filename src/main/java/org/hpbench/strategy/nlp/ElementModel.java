package org.hpbench.strategy.nlp;

/** The data of {@link MeshProgram#setElement}, with the error as a logarithm that may be -∞. */
record ElementModel(
    int level,
    int degree,
    double logErrorSquare,
    double levelRate,
    double degreeRate,
    int lowestLevel,
    int highestLevel,
    int lowestDegree,
    int highestDegree) {}
