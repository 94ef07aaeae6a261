package org.hpbench.analysis;

/** What one convergence curve belongs to. */
public record Pair(String problemKey, String strategyKey) {}
