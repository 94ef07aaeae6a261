package org.hpbench.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.hpbench.analysis.Study;
import org.hpbench.spark.SqlSession;
import org.hpbench.spark.SqlSession.Result;
import org.hpbench.store.Scope;
import org.hpbench.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** Runs statements, each on the store as it is then, and prints their rows and caveats. */
record SqlRunner(SqlSession session, LiveStore store, Scope scope, Format format, Console console) {
  /** A result of up to this many rows is complete before any is printed, and so can restart. */
  private static final int HELD_ROWS = 100_000;

  private record Answer(
      Snapshot snapshot,
      List<String> columns,
      List<List<@Nullable Object>> first,
      Iterator<List<@Nullable Object>> rest,
      Set<String> notes) {}

  void run(String sql) {
    Answer answer = store.read(snapshot -> ask(snapshot, sql));
    answer.notes().forEach(console::note);
    try {
      Stream<List<@Nullable Object>> rest =
          StreamSupport.stream(Spliterators.spliteratorUnknownSize(answer.rest(), 0), false);
      format.print(console.out(), answer.columns(), Stream.concat(answer.first().stream(), rest));
    } catch (RuntimeException fault) {
      if (answer.snapshot().isOutdated()) {
        console.err().println("hpbench: a job changed the store, and rows are missing; ask again");
      }
      throw fault;
    } finally {
      console.out().flush();
    }
  }

  private Answer ask(Snapshot snapshot, String sql) {
    Set<String> notes = new LinkedHashSet<>();
    AtomicBoolean readsView = new AtomicBoolean();
    Result result =
        session.query(
            snapshot,
            () -> {
              Study study = store.study(snapshot);
              readsView.set(true);
              notes.addAll(store.studyNotes());
              notes.addAll(study.caveats());
              return study;
            },
            sql);
    Iterator<List<@Nullable Object>> rows = result.rows().iterator();
    List<List<@Nullable Object>> first = new ArrayList<>();
    while (first.size() < HELD_ROWS && rows.hasNext()) {
      first.add(rows.next());
    }
    if (!scope.equals(Scope.NEWEST) && !readsView.get()) {
      notes.add("--job and --revision narrow the views only, and this statement reads none.");
    }
    if (snapshot.hasSupersededRevisions()) {
      notes.add(
          "this store's tables mix the revisions "
              + snapshot.revisions()
              + ", whose results differ; filter or group by the column 'revision', or use the views.");
    }
    if (snapshot.hasUncommittedRuns()) {
      notes.add(
          "a job is running or was interrupted; runs, steps and the views have its finished runs,"
              + " and fits does not yet.");
    }
    return new Answer(snapshot, result.columns(), first, rows, notes);
  }
}
