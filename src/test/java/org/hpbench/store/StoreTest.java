package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Outcome;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  private static final Workers HERE = tasks -> tasks.stream().map(Workers.Task::run).toList();
  private static final List<RunResult> RUNS =
      IntStream.rangeClosed(1, 6)
          .mapToObj(k -> Synthetic.run(Synthetic.spec(Math.pow(10, -k))))
          .toList();
  private static final RunResult FAILURE =
      Synthetic.result(RUNS.get(0).spec(), Status.FAILED, "bad luck", RUNS.get(5).steps());

  @TempDir Path root;

  @AfterEach
  void repairFileSystem() {
    FaultyFileSystem.CHANGES_LEFT.set(Integer.MAX_VALUE);
  }

  private static Store store(String location) {
    return Store.at(location, FaultyFileSystem.SETTINGS);
  }

  private static void add(String location, List<RunResult> runs) {
    try (StoreWriter writer = store(location).lock("a test")) {
      writer.inbox().add(runs);
      writer.commit(HERE);
    }
  }

  /** What a reader sees who knows only the table's folder. */
  private static List<Map<String, Object>> rows(String location, Table<?> table) {
    Folder folder = Folder.at(location, FaultyFileSystem.SETTINGS);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (String name : folder.list(table.name())) {
      ParquetInput.read(
          folder,
          table.name() + "/" + name,
          table.columnNames(),
          row -> rows.add(cells(Rows.copyOf(table), row)));
    }
    return rows;
  }

  private static <R> Map<String, Object> cells(Table<R> table, R row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    table.columns().forEach(column -> cells.put(column.name(), column.value(row)));
    return cells;
  }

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
    Folder folder = Folder.at(location, FaultyFileSystem.SETTINGS);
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
    assertThat(store(location).snapshot().fits(pair -> true).get(0).curve().slope())
        .isCloseTo(1, within(1e-12));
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
  void aFaultAtAnyPointLosesNothingCommittedAndDoublesNothing() {
    int faults = 0;
    for (boolean finished = false; !finished; faults++) {
      String location = "faulty://" + root.resolve("store" + faults);
      add(location, List.of(FAILURE, RUNS.get(1)));
      FaultyFileSystem.CHANGES_LEFT.set(faults);
      boolean received = false;
      try (StoreWriter writer = store(location).lock("a test")) {
        writer.inbox().add(RUNS);
        received = true;
        writer.commit(HERE);
        finished = true;
      } catch (StoreException fault) {
        assertThat(fault).hasMessageContaining(root.toString()).hasMessageContaining("No space");
      }
      repairFileSystem();
      assertThat(rows(location, Tables.RUNS))
          .extracting(row -> row.get("run_id"))
          .doesNotHaveDuplicates();
      List<Outcome> outcomes = new ArrayList<>();
      store(location).snapshot().forEachOutcome(outcomes::add);
      assertThat(outcomes).hasSize(received ? 6 : 2);
      try (StoreWriter writer = store(location).lock("a test")) {
        writer.commit(HERE);
      }
      assertHolds(location, received ? RUNS : List.of(FAILURE, RUNS.get(1)));
    }
    assertThat(faults).isGreaterThan(10);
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
        writer.recordJob("a", ids);
      }
      assertThat(rows(root.toString(), Tables.JOB_RUNS))
          .extracting(row -> row.get("run_id"))
          .isEqualTo(ids);
    }
  }

  @Test
  void aJobsRowsFollowItsLatestDefinition() {
    try (StoreWriter writer = store(root.toString()).lock("a test")) {
      writer.recordJob("a", Set.of("1", "2"));
      writer.recordJob("b", Set.of("2"));
      writer.recordJob("a", Set.of("2", "3"));
    }
    assertThat(rows(root.toString(), Tables.JOB_RUNS))
        .extracting(row -> row.get("job") + "" + row.get("run_id"))
        .containsExactlyInAnyOrder("a2", "a3", "b2");
  }

  @Test
  void aSecondWriterIsToldWhoHoldsTheStore() {
    for (String location : List.of(root + "/local", "faulty://" + root + "/remote")) {
      StoreWriter first = store(location).lock("the job 'first'");
      assertThatThrownBy(() -> add(location, RUNS))
          .isInstanceOf(StoreException.class)
          .hasMessageContaining(
              "is in use by the job 'first' (process " + ProcessHandle.current().pid());
      first.close();
      add(location, RUNS);
      assertHolds(location, RUNS);
    }
  }

  @Test
  void aStaleLeaseClearsItself() throws IOException {
    Path lease = Files.createDirectories(root.resolve(Layout.LOCKS)).resolve("dead");
    Files.writeString(lease, "a job that was killed");
    Files.setLastModifiedTime(lease, FileTime.fromMillis(System.currentTimeMillis() - 100_000));
    add("faulty://" + root, RUNS);
    assertThat(lease.getParent()).isEmptyDirectory();
  }

  @Test
  void refusesOtherFoldersAndNewerFormats() throws IOException {
    add(root + "/store", RUNS);
    assertThatThrownBy(() -> store(root.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is not a store");
    Files.writeString(root.resolve("store").resolve(Layout.FORMAT_FILE), "2\n");
    assertThatThrownBy(() -> store(root + "/store"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has format '2'");
  }

  @Test
  void aDamagedOrMissingFileIsNamed() throws IOException {
    add(root.toString(), RUNS);
    Path file =
        root.resolve(
            Manifest.latest(Folder.at(root.toString(), Map.of())).live(Tables.RUNS).get(0));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertThatThrownBy(() -> store(root.toString()).snapshot())
        .isInstanceOf(StoreException.class)
        .hasMessageStartingWith("cannot read " + file);
    Files.delete(file);
    assertThatThrownBy(() -> add(root.toString(), RUNS)).hasMessage(file + " is missing");
  }
}
