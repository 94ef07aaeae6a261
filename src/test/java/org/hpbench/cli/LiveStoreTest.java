package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.analysis.Study;
import org.hpbench.run.RunResult;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Tables;
import org.hpbench.store.Scope;
import org.hpbench.store.Store;
import org.hpbench.store.StoreWriter;
import org.hpbench.store.Workers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The store is held by a job that has finished one of its two runs. */
class LiveStoreTest {
  private static final RunResult LOOSE = Synthetic.run(Synthetic.spec(0.1));
  private static final RunResult TIGHT = Synthetic.run(Synthetic.spec(0.01));

  @TempDir Path folder;
  private Store store;
  private StoreWriter job;

  @BeforeEach
  void startJob() {
    store = Store.at(folder.resolve("store").toString(), Map.of());
    job = store.lock("a test");
    record("both", LOOSE, TIGHT);
    record("tight", TIGHT);
    job.inbox().add(List.of(LOOSE));
  }

  private void record(String name, RunResult... runs) {
    job.recordJob(
        name,
        Stream.of(runs)
            .map(run -> new Tables.JobRun(name, run.spec().runId(), null, false))
            .toList());
  }

  @AfterEach
  void endJob() {
    job.close();
  }

  private Study study(String name, Integer revision) {
    LiveStore live = new LiveStore(store, new Scope(Stream.ofNullable(name).toList(), revision));
    return live.read(live::study);
  }

  @Test
  void aStudyHasTheFinishedRunsOfItsJob() {
    assertThat(study("both", null).trials()).hasSize(1);
    assertThat(study("tight", null).trials()).isEmpty();
    assertThatThrownBy(() -> study("tihgt", null)).hasMessageContaining("the nearest is 'tight'");
    assertThatThrownBy(() -> study(null, 99)).hasMessageStartingWith("no run has revision 99");
  }

  @Test
  void aReportSaysThatTheJobIsUnfinished() {
    Path out = folder.resolve("report.html");
    Invocation early =
        Invocation.of(
            Main.ENGINE,
            "report",
            "--store",
            folder.resolve("store"),
            "--job",
            "tight",
            "--out",
            out);
    assertThat(early.status()).isEqualTo(2);
    assertThat(early.err()).contains("the job 'tight' has no finished run yet");
    assertThat(out).doesNotExist();
    Invocation report =
        Invocation.of(Main.ENGINE, "report", "--store", folder.resolve("store"), "--out", out);
    assertThat(report.status()).isZero();
    assertThat(report.err()).startsWith("Note: a job is running");
    assertThat(out).content(StandardCharsets.UTF_8).contains("Mike Bostock", "Permission to use");
  }

  @Test
  void aStudyIsKeptUntilMoreRunsArrive() {
    LiveStore live = new LiveStore(store, Scope.NEWEST);
    assertThat(live.read(live::study)).isSameAs(live.read(live::study));
    job.inbox().add(List.of(TIGHT));
    assertThat(live.read(live::study).trials()).hasSize(2);
  }

  @Test
  void aReaderStartsAgainIfACommitTakesItsFilesAway() {
    LiveStore live = new LiveStore(store, Scope.NEWEST);
    List<Boolean> uncommitted = new ArrayList<>();
    Study study =
        live.read(
            snapshot -> {
              uncommitted.add(snapshot.hasUncommittedRuns());
              if (uncommitted.size() == 1) {
                job.inbox().add(List.of(TIGHT));
                job.commit(tasks -> tasks.stream().map(Workers.Task::run).toList());
              }
              return live.study(snapshot);
            });
    assertThat(uncommitted).containsExactly(true, false);
    assertThat(study.trials()).hasSize(2);
  }

  @Test
  void soDoesOneThatDidNotNotice() {
    boolean uncommitted =
        new LiveStore(store, Scope.NEWEST)
            .read(
                snapshot -> {
                  if (snapshot.hasUncommittedRuns()) {
                    job.commit(tasks -> tasks.stream().map(Workers.Task::run).toList());
                  }
                  return snapshot.hasUncommittedRuns();
                });
    assertThat(uncommitted).isFalse();
  }

  @Test
  void anOlderRevisionIsLeftOutOpenly() {
    int revision = LOOSE.provenance().revision();
    job.inbox().add(List.of(Synthetic.ofRevision(TIGHT, revision + 1)));
    LiveStore live = new LiveStore(store, Scope.NEWEST);
    assertThat(live.read(live::study).trials())
        .singleElement()
        .matches(t -> t.outcome().tolerance() == 0.01);
    assertThat(live.studyNotes()).singleElement().asString().endsWith("left out: 1.");
    assertThat(study(null, revision).trials())
        .singleElement()
        .matches(t -> t.outcome().tolerance() == 0.1);
  }
}
