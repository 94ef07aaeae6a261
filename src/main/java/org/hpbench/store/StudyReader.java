package org.hpbench.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hpbench.analysis.Price;
import org.hpbench.analysis.Stage;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Trial;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.run.Revision;
import org.hpbench.run.Tables;

/** Reads runs and their steps into memory. */
record StudyReader(Folder folder, Snapshot snapshot) {
  private static final List<String> RUN_COLUMNS =
      Stream.of(
              Rows.OUTCOME_COLUMNS.stream(),
              Stream.of("problem", "problem_class", "strategy", "strategy_params"),
              Trial.PHASES.stream().map(phase -> phase + "_seconds"))
          .flatMap(names -> names)
          .toList();
  private static final List<String> STEP_COLUMNS =
      List.of(
          "run_id",
          "step",
          "dofs",
          "unknowns",
          "work_dofs",
          "cpu_seconds",
          "error",
          "estimate",
          "effectivity");

  Study read(Scope scope, Consumer<String> notes) {
    Predicate<String> wanted = scope.job() == null ? id -> true : runsOf(scope.job())::contains;
    TreeMap<Integer, Map<String, Trial>> byRevision = new TreeMap<>();
    for (Part part : snapshot.parts()) {
      part.read(
          folder,
          Tables.RUNS,
          RUN_COLUMNS,
          row -> {
            if (wanted.test(row.text("run_id"))) {
              byRevision
                  .computeIfAbsent((int) row.count("revision"), unused -> new HashMap<>())
                  .put(row.text("run_id"), trial(row));
            }
          });
    }
    int newest = byRevision.isEmpty() ? Revision.CURRENT : byRevision.lastKey();
    int revision = scope.revision() == null ? newest : scope.revision();
    if (scope.revision() != null && !byRevision.containsKey(revision)) {
      throw new BadInputException(
          "no run has revision " + revision + "; there are " + byRevision.keySet());
    }
    Map<String, Trial> trials = byRevision.getOrDefault(revision, Map.of());
    int others = byRevision.values().stream().mapToInt(Map::size).sum() - trials.size();
    if (others > 0) {
      notes.accept(
          "only revision %s is compared; runs of other revisions left out: %s."
              .formatted(revision, others));
    }
    addSteps(trials);
    return new Study(revision, trials.values());
  }

  private Set<String> runsOf(String job) {
    Set<String> ids = new HashSet<>();
    Set<String> jobs = new TreeSet<>();
    for (String file : snapshot.files(Tables.JOB_RUNS)) {
      ParquetInput.read(
          folder,
          file,
          Tables.JOB_RUNS.columnNames(),
          row -> {
            jobs.add(row.text("job"));
            if (row.text("job").equals(job)) {
              ids.add(row.text("run_id"));
            }
          });
    }
    if (ids.isEmpty()) {
      throw jobs.isEmpty()
          ? new BadInputException("unknown job " + Names.quote(job) + "; the store has none")
          : Names.unknown("job", job, jobs);
    }
    return ids;
  }

  private static Trial trial(Row row) {
    Map<String, String> parameters = new TreeMap<>();
    if (row.get("strategy_params") instanceof Map<?, ?> stored) {
      stored.forEach((name, value) -> parameters.put(String.valueOf(name), String.valueOf(value)));
    }
    return new Trial(
        Rows.outcome(row),
        row.text("problem"),
        row.text("problem_class"),
        row.text("strategy"),
        parameters,
        row.flag("uses_singularities"),
        row.flag("uses_exact_error"),
        Trial.PHASES.stream().map(phase -> row.real(phase + "_seconds")).toList(),
        new ArrayList<>());
  }

  /** A run's steps lie in one file, in order. */
  private void addSteps(Map<String, Trial> trials) {
    for (Part part : snapshot.parts()) {
      part.read(
          folder,
          Tables.STEPS,
          STEP_COLUMNS,
          row -> {
            Trial trial = trials.get(row.text("run_id"));
            if (trial != null) {
              trial.stages().add(stage(row));
            }
          });
    }
  }

  private static Stage stage(Row row) {
    return new Stage(
        (int) row.count("step"),
        new Price(
            (double) row.count("dofs"),
            (double) row.count("unknowns"),
            (double) row.count("work_dofs"),
            row.real("cpu_seconds")),
        row.real("error"),
        row.real("estimate"),
        row.real("effectivity"));
  }
}
