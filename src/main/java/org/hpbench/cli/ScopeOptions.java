package org.hpbench.cli;

import org.hpbench.store.Scope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that compares strategies. */
final class ScopeOptions {
  @Option(
      names = "--job",
      paramLabel = "NAME",
      description = "Compare this job's runs only (default: all runs).")
  @Nullable String job;

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "Compare the runs of this revision (default: the newest).")
  @Nullable Integer revision;

  Scope scope() {
    return new Scope(job, revision);
  }
}
