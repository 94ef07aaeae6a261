package org.hpbench.job;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.RunSpec;

/**
 * The product of three lists, none of which holds anything twice. Its runs are numbered, and made
 * only when asked for, so that a set of them takes four bytes a run.
 */
public record Job(
    String name,
    List<String> problemKeys,
    List<String> strategyKeys,
    List<Double> tolerances,
    boolean absolute,
    Limits limits,
    Attachments attachments)
    implements Serializable {

  public Job {
    problemKeys = List.copyOf(problemKeys);
    strategyKeys = List.copyOf(strategyKeys);
    tolerances = List.copyOf(tolerances);
  }

  public int size() {
    return Math.toIntExact((long) problemKeys.size() * strategyKeys.size() * tolerances.size());
  }

  /** Numbers start at 0; the tolerance varies fastest, and the problem slowest. */
  public RunSpec run(int number) {
    int pair = number / tolerances.size();
    return new RunSpec(
        problemKeys.get(pair / strategyKeys.size()),
        strategyKeys.get(pair % strategyKeys.size()),
        tolerances.get(number % tolerances.size()),
        absolute,
        limits);
  }

  public Stream<RunSpec> runs() {
    return IntStream.range(0, size()).mapToObj(this::run);
  }
}
