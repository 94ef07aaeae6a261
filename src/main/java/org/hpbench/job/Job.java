package org.hpbench.job;

import java.util.List;
import java.util.stream.Stream;
import org.hpbench.run.Limits;
import org.hpbench.run.RunSpec;

/** The product of three lists, none of which holds anything twice. */
public record Job(
    String name,
    List<String> problemKeys,
    List<String> strategyKeys,
    List<Double> tolerances,
    boolean absolute,
    Limits limits) {

  public Job {
    problemKeys = List.copyOf(problemKeys);
    strategyKeys = List.copyOf(strategyKeys);
    tolerances = List.copyOf(tolerances);
  }

  public long size() {
    return (long) problemKeys.size() * strategyKeys.size() * tolerances.size();
  }

  public Stream<RunSpec> runs() {
    return problemKeys.stream()
        .flatMap(problem -> strategyKeys.stream().flatMap(strategy -> ladder(problem, strategy)));
  }

  private Stream<RunSpec> ladder(String problem, String strategy) {
    return tolerances.stream().map(t -> new RunSpec(problem, strategy, t, absolute, limits));
  }
}
