package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hpbench.store.Contents.cells;
import static org.hpbench.store.Contents.rows;
import static org.hpbench.store.Samples.FAILURE;
import static org.hpbench.store.Samples.HERE;
import static org.hpbench.store.Samples.RUNS;
import static org.hpbench.store.Samples.add;
import static org.hpbench.store.Samples.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hpbench.analysis.Fit;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  @TempDir Path root;

  private static void assertHolds(String location, List<RunResult> runs) {
    assertThat(rows(location, Tables.RUNS))
        .containsExactlyInAnyOrderElementsOf(
            runs.stream().map(run -> cells(Tables.RUNS, run)).toList());
    assertThat(rows(location, Tables.STEPS))
        .containsExactlyInAnyOrderElementsOf(
            runs.stream()
                .flatMap(run -> Tables.stepsOf(run).stream())
                .map(step -> cells(Tables.STEPS, step))
                .toList());
    Folder folder = Folder.at(location, Map.of());
    assertThat(folder.list("runs")).hasSize(1);
    assertThat(folder.list("fits")).hasSize(1);
    assertThat(folder.list(Layout.STAGING)).isEmpty();
  }

  @Test
  void everyValueSurvivesAndNaNBecomesNull() {
    String location = root.resolve("a b%20:[1]").toString();
    List<RunResult> runs = new ArrayList<>(RUNS);
    runs.add(Synthetic.result(Synthetic.spec(0), Status.UNSUPPORTED, "größer", List.of()));
    add(location, runs.subList(0, 3));
    add(location, runs.subList(3, 7));
    assertHolds(location, runs);
    assertThat(rows(location, Tables.STEPS).get(0))
        .containsEntry("step", 0)
        .containsEntry("functional", null)
        .containsEntry("actual_reduction", null);
    assertThat((Double) rows(location, Fit.TABLE).get(0).get("slope")).isCloseTo(1, within(1e-12));
  }

  @Test
  void tasksThatRanTwiceLeaveNoRowTwice() {
    try (StoreWriter writer = store(root.toString()).lock("a test")) {
      Inbox inbox = writer.inbox();
      inbox.add(RUNS.subList(0, 2));
      inbox.add(RUNS);
      inbox.add(RUNS.subList(1, 4));
      writer.commit(
          tasks -> {
            var unused = HERE.runAll(tasks);
            return HERE.runAll(tasks);
          });
    }
    assertHolds(root.toString(), RUNS);
    assertThat(root.resolve(Layout.INCOMING)).isEmptyDirectory();
  }

  @Test
  void aLaterAttemptSupersedesOneThatWasNeverCommitted() {
    try (StoreWriter writer = store(root.toString()).lock("a test")) {
      writer.inbox().add(List.of(FAILURE));
    }
    assertThat(store(root.toString()).snapshot().status(FAILURE.spec().runId()))
        .contains(Status.FAILED);
    add(root.toString(), RUNS);
    assertHolds(root.toString(), RUNS);
  }

  @Test
  void aTaskThatOutlivesItsJobCannotUndoARetry() {
    Inbox ofDeadJob;
    try (StoreWriter writer = store(root).lock("a test")) {
      ofDeadJob = writer.inbox();
      ofDeadJob.add(List.of(FAILURE));
    }
    try (StoreWriter writer = store(root).lock("a test")) {
      writer.inbox().add(RUNS.subList(0, 3));
      ofDeadJob.add(List.of(FAILURE));
      writer.commit(HERE);
    }
    ofDeadJob.add(List.of(FAILURE));
    assertThat(store(root).snapshot().status(FAILURE.spec().runId())).contains(Status.CONVERGED);
    try (StoreWriter writer = store(root).lock("a test")) {
      writer.inbox().add(RUNS.subList(3, 6));
      ofDeadJob.add(List.of(FAILURE));
      writer.commit(HERE);
    }
    assertHolds(root.toString(), RUNS);
    assertThat(root.resolve(Layout.INCOMING)).isEmptyDirectory();
  }

  @Test
  void manySmallJobsLeaveFewFiles() {
    for (int job = 0; job < 12; job++) {
      List<RunResult> runs =
          IntStream.range(1000 * job, 1000 * (job + 1))
              .mapToObj(k -> Synthetic.run(Synthetic.spec(1 + k)))
              .toList();
      try (StoreWriter writer = store(root).lock("a test")) {
        Samples.record(writer, "job" + job, runs.stream().map(run -> run.spec().runId()).toList());
        writer.inbox().add(runs);
        writer.commit(HERE);
      }
    }
    for (Table<?> table : Store.TABLES) {
      assertThat(root.resolve(table.name()).toFile().list()).hasSizeBetween(1, 2);
      List<Map<String, Object>> rows = rows(root, table);
      assertThat(rows.stream().map(row -> row.get("run_id")).distinct().count())
          .isEqualTo(rows.size())
          .isEqualTo(table.equals(Fit.TABLE) ? 1 : 12_000);
    }
  }

  @Test
  void fitsAreTheSameHoweverManyTasksShareThem() {
    List<RunResult> runs = new ArrayList<>();
    for (int rate = 2; rate < 12; rate++) {
      for (double tolerance : List.of(1e-10, 1e-40)) {
        runs.add(
            Synthetic.run(
                new RunSpec("l-shape", "steady:rate=" + rate, tolerance, false, Limits.DEFAULT)));
      }
    }
    add(root + "/one", runs);
    try (StoreWriter writer = store(root + "/many").lock("a test")) {
      runs.forEach(run -> writer.inbox().add(List.of(run)));
      writer.commit(HERE, 7);
    }
    assertThat(root.resolve("many/fits").toFile().list()).hasSize(3);
    assertThat(rows(root + "/many", Fit.TABLE))
        .hasSize(10)
        .containsExactlyInAnyOrderElementsOf(rows(root + "/one", Fit.TABLE));
  }

  @Test
  void aJobThatGrowsOrShrinksAtItsEndIsRecordedAnew() {
    for (List<String> ids : List.of(List.of("1", "2"), List.of("1", "2", "3"), List.of("1"))) {
      try (StoreWriter writer = store(root.toString()).lock("a test")) {
        Samples.record(writer, "a", ids);
      }
      assertThat(rows(root.toString(), Tables.JOB_RUNS))
          .extracting(row -> row.get("run_id"))
          .isEqualTo(ids);
    }
  }

  @Test
  void aJobsRowsFollowItsLatestDefinition() {
    try (StoreWriter writer = store(root.toString()).lock("a test")) {
      Samples.record(writer, "a", Set.of("1", "2"));
      Samples.record(writer, "b", Set.of("2"));
      Samples.record(writer, "a", Set.of("2", "3"));
    }
    assertThat(rows(root.toString(), Tables.JOB_RUNS))
        .extracting(row -> row.get("job") + "" + row.get("run_id"))
        .containsExactlyInAnyOrder("a2", "a3", "b2");
  }

  @Test
  void refusesAFolderThatHoldsSomethingElse() {
    add(root + "/store", RUNS);
    assertThatThrownBy(() -> store(root.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is not a store");
  }
}
