package org.hpbench.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hpbench.analysis.Comparison;
import org.hpbench.analysis.Currency;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Study;
import org.hpbench.job.Job;
import org.hpbench.param.Numbers;
import org.hpbench.run.Runner;
import org.hpbench.run.Status;
import org.hpbench.schedule.Agenda;
import org.hpbench.store.Scope;
import org.hpbench.store.Snapshot;

/** What closes a job, on one screen: the ranking at equal true error, and how its runs ended. */
final class JobSummary {
  private static final int MOST_STRATEGIES = 15;
  private static final int MOST_FAULTS = 3;

  /** Roughly what a study holds in memory. */
  private static final long BYTES_PER_RUN = 2500;

  private static final long BYTES_PER_STEP = 120;

  private static final Comparator<Outcome> FAILURES_FIRST =
      Comparator.comparing((Outcome run) -> run.status() != Status.FAILED)
          .thenComparing(run -> run.pair().problemKey())
          .thenComparing(run -> run.pair().strategyKey());

  private final Job job;
  private final Snapshot snapshot;
  private final Map<Status, Integer> endings = new EnumMap<>(Status.class);

  /** The first pairs that failed or are unsupported, each by its loosest such run. */
  private final TreeMap<Outcome, Outcome> faults = new TreeMap<>(FAILURES_FIRST);

  private long studyBytes;
  private int outOfMemory;
  private int farOff;
  private int otherwiseDoubtful;

  JobSummary(Job job, Snapshot snapshot, Agenda agenda) {
    this.job = job;
    this.snapshot = snapshot;
    agenda.forEachOutcome(this::add);
  }

  private void add(Outcome run) {
    endings.merge(run.status(), 1, Integer::sum);
    outOfMemory += Runner.ranOutOfMemory(run.status(), run.message()) ? 1 : 0;
    farOff += run.isFarOff() ? 1 : 0;
    otherwiseDoubtful += run.converged() && !run.isFarOff() && !run.message().isEmpty() ? 1 : 0;
    studyBytes += BYTES_PER_RUN + BYTES_PER_STEP * run.steps();
    if (run.status() == Status.FAILED || run.status() == Status.UNSUPPORTED) {
      faults.merge(run, run, (one, other) -> one.tolerance() > other.tolerance() ? one : other);
      if (faults.size() > MOST_FAULTS) {
        faults.pollLastEntry();
      }
    }
  }

  int failed() {
    return endings.getOrDefault(Status.FAILED, 0);
  }

  /** What the user should not overlook, a sentence each. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (farOff > 0) {
      warnings.add(
          farOff
              + " of the converged runs ended with a true error over ten times the tolerance;"
              + " compare by the column 'error', as the ranking does");
    }
    if (otherwiseDoubtful > 0) {
      warnings.add(
          otherwiseDoubtful + " of the converged runs have a warning in the column 'message'");
    }
    if (failed() > 0) {
      warnings.add(
          failed()
              + " of the runs failed; "
              + (outOfMemory == 0
                  ? "the column 'message' says why"
                  : "with a larger heap, --retry solves the "
                      + outOfMemory
                      + " that ran out of memory"));
    }
    return warnings;
  }

  void print(Console console) {
    PrintWriter out = console.out();
    if (endings.isEmpty()) {
      return;
    }
    out.println();
    if (studyBytes > Runtime.getRuntime().maxMemory() / 2) {
      out.printf(
          Locale.ROOT,
          "To rank this job, give 'hpbench rank' a heap of %,d MB in HPBENCH_JAVA_OPTS.%n",
          (2 * studyBytes) >> 20);
    } else {
      Study study = snapshot.study(new Scope(List.of(job.name()), null), console::note);
      Comparison headline = Study.headline(study.ofClass(Comparison.ALL_CLASSES));
      new RankingTables(out, headline, Currency.DOFS).leaderboard(MOST_STRATEGIES);
      out.flush();
      headline.caveats(Currency.DOFS).forEach(console::note);
    }
    out.println();
    out.println(
        endings.entrySet().stream()
            .map(e -> String.format(Locale.ROOT, "%,d %s", e.getValue(), e.getKey().label()))
            .collect(joining(", ", "Runs: ", ".")));
    for (Outcome run : faults.values()) {
      out.printf(
          "  %s with %s: %s at %s (%s)%n",
          run.pair().problemKey(),
          run.pair().strategyKey(),
          run.status().label(),
          Numbers.spell(run.tolerance()),
          TextTable.oneLine(run.message()));
    }
  }
}
