package org.hpbench.job;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.ReferenceRequest;
import org.hpbench.run.RunSpec;

/**
 * The product of three lists, none of which holds anything twice. Its runs are numbered, and made
 * only when asked for, so that a set of them takes four bytes a run.
 *
 * @param tolerances falling
 * @param accuracies falling: true errors for which each pair of problem and strategy gets further
 *     runs, at tolerances that only solving can tell
 */
public record Job(
    String name,
    List<String> problemKeys,
    List<String> strategyKeys,
    List<Double> tolerances,
    List<Double> accuracies,
    boolean absolute,
    Limits limits,
    Attachments attachments)
    implements Serializable {

  public Job {
    problemKeys = List.copyOf(problemKeys);
    strategyKeys = List.copyOf(strategyKeys);
    tolerances = List.copyOf(tolerances);
    accuracies = List.copyOf(accuracies);
  }

  public int pairs() {
    return Math.multiplyExact(problemKeys.size(), strategyKeys.size());
  }

  /** The runs at the listed tolerances. */
  public int size() {
    return Math.multiplyExact(pairs(), tolerances.size());
  }

  /** Numbers start at 0; the tolerance varies fastest, and the problem slowest. */
  public RunSpec run(int number) {
    return run(number / tolerances.size(), tolerances.get(number % tolerances.size()));
  }

  /** Pairs are numbered from 0 too, and the problem varies slowest. */
  public RunSpec run(int pair, double tolerance) {
    return new RunSpec(
        problemKeys.get(pair / strategyKeys.size()),
        strategyKeys.get(pair % strategyKeys.size()),
        tolerance,
        absolute,
        limits);
  }

  /** What a problem's runs are measured against, if its solution is unknown. */
  public ReferenceRequest reference(String problemKey) {
    return new ReferenceRequest(problemKey, referenceTarget(), absolute, limits.maxDofs());
  }

  /** The least error that the job's reference solutions are to measure. */
  public double referenceTarget() {
    // A tolerance of 0 comes last, and need not be the one that asks most.
    return Stream.of(tolerances, accuracies)
        .flatMap(aims -> aims.subList(Math.max(0, aims.size() - 2), aims.size()).stream())
        .mapToDouble(ReferenceRequest::targetFor)
        .min()
        .orElseThrow();
  }

  public Stream<RunSpec> runs() {
    return IntStream.range(0, size()).mapToObj(this::run);
  }
}
