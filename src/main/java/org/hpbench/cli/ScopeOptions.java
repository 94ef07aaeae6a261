package org.hpbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.analysis.Study;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.store.Scope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that compares strategies. */
final class ScopeOptions {
  @Option(
      names = "--job",
      paramLabel = "NAME",
      description = "Compare this job's runs only. May be repeated (default: all runs).")
  List<String> jobs = new ArrayList<>();

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "Compare the runs that hold as of this revision (default: the newest).")
  @Nullable Integer revision;

  Scope scope() {
    return new Scope(jobs, revision);
  }

  /** Throws a {@link BadInputException} unless there is something to compare. */
  void requireRuns(Study study) {
    if (study.trials().isEmpty()) {
      throw new BadInputException(
          (jobs.isEmpty() ? "the store" : "the job " + Names.quote(jobs.get(0)))
              + " has no finished run yet");
    }
  }
}
