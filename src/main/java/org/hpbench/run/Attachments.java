package org.hpbench.run;

import java.io.Serializable;
import java.util.List;
import org.hpbench.adapt.Scheme;
import org.hpbench.param.Catalog;
import org.hpbench.plugin.Plugins;
import org.hpbench.problem.Problem;
import org.hpbench.problem.file.FileProblem;
import org.hpbench.problem.file.ProblemSource;
import org.jspecify.annotations.Nullable;

/**
 * What a user has brought: the content behind the keys that name no built-in. It travels with a
 * job, so executors need no access to the user's files.
 */
public final class Attachments implements Serializable {
  public static final Attachments NONE = new Attachments(List.of());

  private static final long serialVersionUID = 1L;

  private final List<ProblemSource> problemFiles;
  private final Plugins plugins;
  private transient @Nullable Catalog<Problem> problems;

  public Attachments(List<ProblemSource> problemFiles) {
    this(problemFiles, Plugins.NONE);
  }

  public Attachments(List<ProblemSource> problemFiles, Plugins plugins) {
    this.problemFiles = List.copyOf(problemFiles);
    this.plugins = plugins;
  }

  public Plugins plugins() {
    return plugins;
  }

  synchronized Catalog<Problem> problems() {
    if (problems == null) {
      problems =
          plugins.problems().with(problemFiles.stream().map(FileProblem::definition).toList());
    }
    return problems;
  }

  Catalog<Scheme> strategies() {
    return plugins.strategies();
  }
}
