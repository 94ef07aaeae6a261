package org.hpbench.run;

import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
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
  private transient @Nullable Set<String> solvedFiles;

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

  /**
   * False for built-in problems, and for files that give a solution. A plug-in's may or may not.
   */
  public synchronized boolean mayLackSolution(String problemKey) {
    if (solvedFiles == null) {
      solvedFiles =
          problemFiles.stream()
              .filter(file -> file.solution() != null)
              .map(file -> FileProblem.definition(file).keyName())
              .collect(toSet());
    }
    String name = Catalog.nameIn(problemKey);
    return name.contains("@") && !solvedFiles.contains(name);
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
