package org.hpbench.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hpbench.analysis.Fit;
import org.hpbench.param.BadInputException;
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
  private final Committer committer;

  StoreWriter(Folder folder, StoreLock lock) {
    this.folder = folder;
    this.lock = lock;
    committer = new Committer(folder, lock);
  }

  void begin() {
    holding(
        () -> {
          committer.fenceOffEarlierHolders();
          if (!folder.exists(Layout.FORMAT_FILE)) {
            committer.publish(Layout.FORMAT_FILE, Layout.FORMAT + "\n");
          }
        });
  }

  void recover() {
    holding(committer::recover);
  }

  void repair(Workers workers, Consumer<String> notes) {
    holding(
        () ->
            merge(
                snapshot(new Repair(folder, lock, notes).salvage(), false),
                workers,
                RUNS_PER_FIT_TASK));
  }

  private void holding(Runnable change) {
    var unused =
        asHolder(
            () -> {
              change.run();
              return true;
            });
  }

  /** To a holder that has lost the lock, its successor's changes look like damage. */
  private <T> T asHolder(Supplier<T> action) {
    try {
      return action.get();
    } catch (Exception fault) { // Spark throws checked exceptions without declaring them.
      lock.lease().explain(fault);
      throw fault;
    }
  }

  /**
   * The store as it is now.
   *
   * @throws BadInputException if this version must not add to it
   */
  public Snapshot snapshot() {
    return asHolder(() -> snapshot(Manifest.latest(folder), true));
  }

  private Snapshot snapshot(Manifest manifest, boolean checkIncomingSteps) {
    Snapshot snapshot = new Snapshot(folder, manifest, checkIncomingSteps);
    if (snapshot.newerFile().isPresent()) {
      throw new BadInputException(
          folder.show(snapshot.newerFile().get())
              + " has columns that this hpbench does not know; use a newer hpbench to add to the store");
    }
    return snapshot;
  }

  /**
   * Makes these the job's rows in {@code job_runs}, in place of those it had.
   *
   * @param runs distinct, and all of that job; gone through twice at most, and never held
   */
  public void recordJob(String job, Iterable<JobRun> runs) {
    holding(() -> replaceJob(job, runs));
  }

  private void replaceJob(String job, Iterable<JobRun> runs) {
    Manifest manifest = Manifest.latest(folder);
    List<String> old = manifest.live(Tables.JOB_RUNS);
    if (isRecorded(old, job, runs.iterator())) {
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
          runs.forEach(sink);
        });
    committer.commit(manifest.next(manifest.epoch(), old, List.of(file)));
  }

  private boolean isRecorded(List<String> files, String job, Iterator<JobRun> runs) {
    boolean[] same = {true};
    readJobRuns(
        files,
        row -> {
          if (same[0] && row.job().equals(job)) {
            same[0] = runs.hasNext() && runs.next().equals(row);
          }
        });
    return same[0] && !runs.hasNext();
  }

  private void readJobRuns(List<String> files, Consumer<JobRun> sink) {
    for (String file : files) {
      ParquetInput.read(
          folder, file, Tables.JOB_RUNS.columnNames(), row -> sink.accept(Rows.jobRun(row)));
    }
  }

  public ReferenceFiles references() {
    return new ReferenceFiles(folder);
  }

  /** What is added here supersedes all that the store has now. */
  public Inbox inbox() {
    long latest =
        folder.files(Layout.INCOMING).stream()
            .mapToLong(file -> Layout.epoch(file).orElse(0))
            .reduce(asHolder(() -> Manifest.latest(folder)).epoch(), Math::max);
    lock.lease().verify();
    return new Inbox(lock.lease(), latest + 1);
  }

  /**
   * Takes what the inboxes have received into the tables, each run once, merges small files, and
   * renews {@code fits}. Leaves the workers alone if nothing was received.
   */
  public void commit(Workers workers) {
    commit(workers, RUNS_PER_FIT_TASK);
  }

  void commit(Workers workers, int runsPerFitTask) {
    holding(
        () -> {
          lock.lease().verify();
          Manifest manifest = Manifest.latest(folder);
          if (!Segment.waiting(folder, manifest).isEmpty()) {
            merge(snapshot(manifest, false), workers, runsPerFitTask);
          }
        });
  }

  private void merge(Snapshot snapshot, Workers workers, int runsPerFitTask) {
    List<Part> merged = snapshot.parts().stream().filter(StoreWriter::needsMerging).toList();
    List<Part> parts = new ArrayList<>(snapshot.parts());
    parts.removeIf(StoreWriter::needsMerging);
    List<String> added = new ArrayList<>();
    List<List<Part>> bins = pack(merged);
    List<String> ids =
        bins.isEmpty()
            ? List.of()
            : workers.runAll(
                bins.stream().<Workers.Task>map(bin -> new MergeTask(folder, bin)).toList());
    for (int i = 0; i < bins.size(); i++) {
      String runs = Layout.committed(Tables.RUNS, ids.get(i));
      String steps = Layout.committed(Tables.STEPS, ids.get(i));
      added.addAll(List.of(runs, steps));
      parts.add(
          new Part(
              Layout.staged(runs),
              Layout.staged(steps),
              false,
              false,
              size(bins.get(i)),
              Set.of()));
    }
    // After the merge, so that the fits read a few large files.
    workers
        .runAll(fitTasks(parts, runsPerFitTask))
        .forEach(id -> added.add(Layout.committed(Fit.TABLE, id)));
    List<String> replaced = new ArrayList<>(snapshot.manifest().live(Fit.TABLE));
    for (Part part : merged) {
      if (!part.incoming()) {
        replaced.addAll(List.of(Layout.unstaged(part.runs()), Layout.unstaged(part.steps())));
      }
    }
    committer.commit(snapshot.manifest().next(snapshot.epoch(), replaced, added));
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

  /** Readers such as pandas take the columns of a whole folder from one of its files. */
  private static boolean needsMerging(Part part) {
    return part.incoming()
        || part.narrow()
        || part.size() < RUNS_PER_FILE / 2
        || !part.superseded().isEmpty();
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
