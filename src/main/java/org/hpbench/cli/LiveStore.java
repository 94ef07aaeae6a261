package org.hpbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hpbench.analysis.Study;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Tables;
import org.hpbench.store.Scope;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.hpbench.store.StoreException;
import org.jspecify.annotations.Nullable;

/** Reads a store that a job may be writing to. */
final class LiveStore {
  private static final int ATTEMPTS = 5;

  private final Store store;
  private final Scope scope;
  private final List<String> studyNotes = new ArrayList<>();
  private List<Object> studiedFiles = List.of();
  private @Nullable Study study;

  LiveStore(Store store, Scope scope) {
    if (!store.exists()) {
      throw new BadInputException(
          "there is no store at " + store + "; run a job first, or name one with --store");
    }
    this.store = store;
    this.scope = scope;
  }

  /**
   * A job that commits meanwhile deletes the files that it has merged. The reader then starts
   * again, so it must have printed nothing.
   */
  <T> T read(Function<Snapshot, T> reader) {
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      Snapshot snapshot = store.snapshot();
      try {
        T result = reader.apply(snapshot);
        // Spark passes over a file that vanishes while it is being listed.
        if (!snapshot.isOutdated()) {
          return result;
        }
      } catch (RuntimeException fault) {
        if (!snapshot.isOutdated()) {
          throw fault;
        }
      }
    }
    throw new StoreException("jobs kept changing " + store + " while it was read; try again");
  }

  /** The same object for as long as the files stay the same. */
  Study study(Snapshot snapshot) {
    List<Object> files = List.of(snapshot.sources(Tables.RUNS), snapshot.sources(Tables.JOB_RUNS));
    if (study == null || !files.equals(studiedFiles)) {
      studyNotes.clear();
      study = snapshot.study(scope, studyNotes::add);
      studiedFiles = files;
    }
    return study;
  }

  /** What the last study left out. */
  List<String> studyNotes() {
    return List.copyOf(studyNotes);
  }

  /** The same, with what has not been solved yet. */
  List<String> notes(Snapshot snapshot) {
    List<String> notes = new ArrayList<>(studyNotes);
    if (snapshot.hasUncommittedRuns()) {
      notes.add("a job is running or was interrupted; only its finished runs are compared.");
      if (!scope.jobs().isEmpty()) {
        notes.add(
            "--job finds the runs that a job chooses for its accuracies only when it has ended.");
      }
    }
    return notes;
  }
}
