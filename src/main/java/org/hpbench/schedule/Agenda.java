package org.hpbench.schedule;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.analysis.Circumstances;
import org.hpbench.analysis.Outcome;
import org.hpbench.job.Job;
import org.hpbench.param.Numbers;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.run.Tables.JobRun;
import org.hpbench.store.Snapshot;

/** A job held against a store: which of its runs are there, and what is left to solve. */
public final class Agenda {
  private final Job job;
  private final Snapshot snapshot;
  private final boolean retry;
  private final double referenceTarget;
  private final JobIndex index;

  /** By number, the listed runs that are stored with errors from too coarse a reference. */
  private final BitSet stale = new BitSet();

  private final Map<Integer, List<RunEnd>> ends = new HashMap<>();

  /**
   * @param retry whether what has failed or run out of time is to be solved again
   */
  public Agenda(Job job, Snapshot snapshot, boolean retry) {
    this.job = job;
    this.snapshot = snapshot;
    this.retry = retry;
    referenceTarget = job.referenceTarget();
    index = new JobIndex(job);
    if (!job.accuracies().isEmpty()
        || job.problemKeys().stream().anyMatch(job.attachments()::mayLackSolution)) {
      snapshot.forEachOutcome(run -> index.pair(run).ifPresent(pair -> add(pair, run)));
    }
  }

  private void add(int pair, Outcome run) {
    if (isStale(run.circumstances())) {
      index.listed(pair, run.tolerance()).ifPresent(stale::set);
    } else if (!job.accuracies().isEmpty() && !isRepeated(run.status())) {
      ends.computeIfAbsent(pair, unused -> new ArrayList<>()).add(RunEnd.of(run));
    }
  }

  /** Another job's reference may have failed where this one's does not. */
  private boolean isStale(Circumstances run) {
    boolean lacksReference =
        !Double.isNaN(run.referenceTarget()) && Double.isNaN(run.referenceReach());
    return run.referenceTarget() > referenceTarget
        || (lacksReference && (retry || run.referenceTarget() != referenceTarget));
  }

  private boolean isRepeated(Status status) {
    return retry && (status == Status.FAILED || status == Status.MAX_SECONDS);
  }

  /** The items of {@link Workload.Listed} that are to be solved, rising. */
  public int[] pendingRuns() {
    return IntStream.range(0, job.size())
        .filter(
            run ->
                stale.get(run)
                    || snapshot.status(job.run(run).runId()).map(this::isRepeated).orElse(true))
        .toArray();
  }

  public Workload.Searches searches() {
    return new Workload.Searches(job, ends);
  }

  /** The items of {@link #searches} that are not over, rising. */
  public int[] pendingPairs() {
    Workload.Searches searches = searches();
    return searchedPairs().filter(pair -> searches.search(pair).next().isPresent()).toArray();
  }

  private IntStream searchedPairs() {
    return IntStream.range(0, job.accuracies().isEmpty() ? 0 : job.pairs());
  }

  /**
   * The job's rows of {@code job_runs}. A search that is not over adds the run that it wants next.
   */
  public Iterable<JobRun> rows() {
    String accuracies =
        job.accuracies().isEmpty()
            ? null
            : job.accuracies().stream().map(Numbers::spell).collect(joining(" "));
    return () ->
        Stream.concat(
                job.runs().map(run -> new JobRun(job.name(), run.runId(), accuracies, false)),
                chosen().map(run -> new JobRun(job.name(), run.runId(), accuracies, true)))
            .iterator();
  }

  private Stream<RunSpec> chosen() {
    return searchedPairs().boxed().flatMap(this::chosen);
  }

  private Stream<RunSpec> chosen(int pair) {
    ToleranceSearch search = searches().search(pair);
    Stream<Double> wanted = search.next().stream().map(ToleranceSearch.Request::tolerance);
    return Stream.concat(search.tolerances().stream(), wanted)
        .filter(tolerance -> index.listed(pair, tolerance).isEmpty())
        .map(tolerance -> job.run(pair, tolerance));
  }

  /** Streams the stored runs that the job lists or has chosen. */
  public void forEachOutcome(Consumer<Outcome> sink) {
    Set<String> chosen = chosen().map(RunSpec::runId).collect(toSet());
    snapshot.forEachOutcome(
        run -> {
          OptionalInt pair = index.pair(run);
          if (pair.isPresent()
              && (index.listed(pair.getAsInt(), run.tolerance()).isPresent()
                  || chosen.contains(run.runId()))) {
            sink.accept(run);
          }
        });
  }
}
