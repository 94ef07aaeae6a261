package org.hpbench.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hpbench.analysis.Fit;
import org.hpbench.run.Tables;
import org.hpbench.run.Tables.JobRun;

/** The right to change a store, which one process holds at a time. */
public final class StoreWriter implements AutoCloseable {
  /** At some fifty steps a run, this makes files of about 100 MB. */
  private static final int RUNS_PER_FILE = 20_000;

  /** A task holds its runs, and the steps of some: about 100 MB. */
  private static final int RUNS_PER_FIT_TASK = 250_000;

  private final Folder folder;
  private final StoreLock lock;

  StoreWriter(Folder folder, StoreLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Makes these the job's rows in {@code job_runs}, in place of those it had.
   *
   * @param runIds distinct; gone through twice at most, and never held
   */
  public void recordJob(String job, Iterable<String> runIds) {
    Manifest manifest = Manifest.latest(folder);
    List<String> old = manifest.live(Tables.JOB_RUNS);
    if (isRecorded(old, job, runIds.iterator())) {
      return;
    }
    String file = Layout.committed(Tables.JOB_RUNS, Layout.newId());
    ParquetOutput.write(
        folder,
        Layout.staged(file),
        Tables.JOB_RUNS,
        sink -> {
          readJobRuns(
              old,
              row -> {
                if (!row.job().equals(job)) {
                  sink.accept(row);
                }
              });
          runIds.forEach(id -> sink.accept(new JobRun(job, id)));
        });
    manifest.replace(folder, old, List.of(file));
  }

  private boolean isRecorded(List<String> files, String job, Iterator<String> runIds) {
    boolean[] same = {true};
    readJobRuns(
        files,
        row -> {
          if (same[0] && row.job().equals(job)) {
            same[0] = runIds.hasNext() && runIds.next().equals(row.runId());
          }
        });
    return same[0] && !runIds.hasNext();
  }

  private void readJobRuns(List<String> files, Consumer<JobRun> sink) {
    for (String file : files) {
      ParquetInput.read(
          folder,
          file,
          Tables.JOB_RUNS.columnNames(),
          row -> sink.accept(new JobRun(row.text("job"), row.text("run_id"))));
    }
  }

  /** What is added here supersedes all that the store has now. */
  public Inbox inbox() {
    long latest =
        folder.list(Layout.INCOMING).stream()
            .filter(name -> name.matches("\\d{10}-.*"))
            .mapToLong(name -> Long.parseLong(name.substring(0, name.indexOf('-'))))
            .max()
            .orElse(0);
    return new Inbox(folder, latest + 1);
  }

  /**
   * Takes what the inboxes have received into the tables, each run once, merges small files, and
   * renews {@code fits}. Leaves the workers alone if nothing was received.
   */
  public void commit(Workers workers) {
    commit(workers, RUNS_PER_FIT_TASK);
  }

  void commit(Workers workers, int runsPerFitTask) {
    // Listed before the snapshot is taken, so that it holds nothing whole that the snapshot missed.
    Set<String> listed = new HashSet<>();
    folder.list(Layout.INCOMING).stream()
        .filter(name -> name.matches("\\d{10}-.*"))
        .forEach(name -> listed.add(Layout.INCOMING + "/" + name));
    if (listed.isEmpty()) {
      return;
    }
    Snapshot snapshot = new Snapshot(folder);
    if (!snapshot.hasUncommittedRuns()) {
      return;
    }
    List<Part> merged = snapshot.parts().stream().filter(StoreWriter::needsMerging).toList();
    List<Part> parts = new ArrayList<>(snapshot.parts());
    parts.removeIf(StoreWriter::needsMerging);
    List<String> added = new ArrayList<>();
    List<List<Part>> bins = pack(merged);
    List<String> ids =
        workers.runAll(bins.stream().<Workers.Task>map(bin -> new MergeTask(folder, bin)).toList());
    for (int i = 0; i < bins.size(); i++) {
      String runs = Layout.committed(Tables.RUNS, ids.get(i));
      String steps = Layout.committed(Tables.STEPS, ids.get(i));
      added.addAll(List.of(runs, steps));
      parts.add(
          new Part(Layout.staged(runs), Layout.staged(steps), false, size(bins.get(i)), Set.of()));
    }
    // After the merge, so that the fits read a few large files.
    workers
        .runAll(fitTasks(parts, runsPerFitTask))
        .forEach(id -> added.add(Layout.committed(Fit.TABLE, id)));
    List<String> replaced = new ArrayList<>(snapshot.manifest().live(Fit.TABLE));
    merged.forEach(part -> replaced.addAll(List.of(part.runs(), part.steps())));
    snapshot.manifest().replace(folder, replaced, added);
    // What is left of the listing are the halves and drafts of tasks that died.
    replaced.forEach(listed::remove);
    listed.forEach(folder::delete);
  }

  private List<Workers.Task> fitTasks(List<Part> parts, int runsPerFitTask) {
    int shares = 1 + (size(parts) - 1) / runsPerFitTask;
    return IntStream.range(0, shares)
        .<Workers.Task>mapToObj(share -> new FitTask(folder, parts, share, shares))
        .toList();
  }

  private static int size(List<Part> parts) {
    return parts.stream().mapToInt(Part::size).sum();
  }

  private static boolean needsMerging(Part part) {
    return part.incoming() || part.size() < RUNS_PER_FILE / 2 || !part.superseded().isEmpty();
  }

  private static List<List<Part>> pack(Collection<Part> parts) {
    List<List<Part>> bins = new ArrayList<>();
    int size = RUNS_PER_FILE;
    for (Part part : parts) {
      if (size >= RUNS_PER_FILE) {
        bins.add(new ArrayList<>());
        size = 0;
      }
      bins.get(bins.size() - 1).add(part);
      size += part.size();
    }
    return bins;
  }

  @Override
  public void close() {
    lock.close();
  }
}
