package org.hpbench.store;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hpbench.analysis.Edition;
import org.hpbench.analysis.Price;
import org.hpbench.analysis.Purpose;
import org.hpbench.analysis.Stage;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Trial;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.run.Tables;
import org.hpbench.run.Tables.JobRun;

/** Reads runs and their steps into memory. */
record StudyReader(Folder folder, Snapshot snapshot) {
  private static final List<String> RUN_COLUMNS =
      Stream.of(
              Rows.OUTCOME_COLUMNS.stream(),
              Stream.of(
                  "problem",
                  "problem_class",
                  "strategy",
                  "strategy_params",
                  "uses_singularities",
                  "uses_exact_error"),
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
    Map<String, Purpose> listed = runsOf(scope.jobs());
    List<Trial> wanted = new ArrayList<>();
    for (Part part : snapshot.parts()) {
      part.read(
          folder,
          Tables.RUNS,
          RUN_COLUMNS,
          row -> {
            String id = row.text("run_id");
            if (scope.jobs().isEmpty() || listed.containsKey(id)) {
              wanted.add(trial(row, listed.getOrDefault(id, Purpose.NONE)));
            }
          });
    }
    Edition edition = new Edition(wanted, scope.revision());
    edition.notes().forEach(notes);
    addSteps(edition.trials().stream().collect(toMap(t -> t.outcome().runId(), t -> t)));
    return new Study(edition.revision(), edition.trials());
  }

  /** Those of all jobs, if none is named. */
  private Map<String, Purpose> runsOf(List<String> named) {
    Map<String, Purpose> runs = new HashMap<>();
    Map<JobRun, Purpose> purposes = new HashMap<>();
    Set<String> jobs = new TreeSet<>();
    for (String file : snapshot.files(Tables.JOB_RUNS)) {
      ParquetInput.read(
          folder,
          file,
          Tables.JOB_RUNS.columnNames(),
          row -> {
            JobRun run = Rows.jobRun(row);
            jobs.add(run.job());
            if (named.isEmpty() || named.contains(run.job())) {
              JobRun kind = new JobRun("", "", run.accuracies(), run.chosen());
              runs.merge(
                  run.runId(), purposes.computeIfAbsent(kind, StudyReader::purpose), Purpose::and);
            }
          });
    }
    for (String job : named) {
      if (!jobs.contains(job)) {
        throw jobs.isEmpty()
            ? new BadInputException("unknown job " + Names.quote(job) + "; the store has none")
            : Names.unknown("job", job, jobs);
      }
    }
    return runs;
  }

  private static Purpose purpose(JobRun run) {
    Stream<String> accuracies =
        run.accuracies() == null ? Stream.empty() : Arrays.stream(run.accuracies().split(" ", -1));
    return new Purpose(accuracies.map(Double::valueOf).collect(toSet()), !run.chosen());
  }

  private static Trial trial(Row row, Purpose purpose) {
    Map<String, String> parameters = new TreeMap<>();
    if (row.get("strategy_params") instanceof Map<?, ?> stored) {
      stored.forEach((name, value) -> parameters.put(String.valueOf(name), String.valueOf(value)));
    }
    return new Trial(
        Rows.outcome(row),
        purpose,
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
