package org.hpbench.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Study;
import org.hpbench.run.Revision;
import org.hpbench.run.Status;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The store at one moment: its tables, and the results of a job that is still running or was
 * killed. Where a run was written more than once, only the copy in the latest part counts.
 */
public final class Snapshot {
  private final Folder folder;
  private final Manifest manifest;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, String> places;
  private final long epoch;
  private final RunIndex index = new RunIndex();
  private final SortedSet<Integer> revisions = new TreeSet<>();
  private boolean hasForeignRuns;
  private volatile @Nullable String newerFile;

  /** A Parquet file of a table, whose rows count unless their {@code run_id} is superseded. */
  public record Source(String path, Set<String> superseded) {}

  private record Pending(String runs, String steps, boolean incoming) {}

  private record Entry(String id, Status status, int revision, int current) {}

  private record Contents(List<Entry> entries, boolean narrow) {}

  /**
   * @param checkIncomingSteps false spares the driver half of its reading before a commit, whose
   *     tasks read those files anyway
   */
  Snapshot(Folder folder, Manifest manifest, boolean checkIncomingSteps) {
    this.folder = folder;
    this.manifest = manifest;
    places = manifest.locate(folder);
    List<Segment> waiting = Segment.waiting(folder, manifest);
    epoch = waiting.isEmpty() ? manifest.epoch() : waiting.get(0).epoch();
    List<Pending> latestFirst = new ArrayList<>();
    waiting.forEach(segment -> latestFirst.add(new Pending(segment.runs(), segment.steps(), true)));
    for (String runs : manifest.live(Tables.RUNS)) {
      latestFirst.add(new Pending(locate(runs), locate(Layout.sibling(runs, Tables.STEPS)), false));
    }
    Concurrently.map(
        latestFirst, part -> contents(part, checkIncomingSteps || !part.incoming()), this::addPart);
    for (Table<?> table : List.of(Tables.JOB_RUNS, Fit.TABLE)) {
      files(table).forEach(file -> noteIfNewer(table, file, ParquetInput.columns(folder, file)));
    }
  }

  private Contents contents(Pending part, boolean checkSteps) {
    List<Entry> entries = new ArrayList<>();
    List<String> ofRuns =
        ParquetInput.read(
            folder,
            part.runs(),
            List.of("run_id", "status", "revision", "problem_key", "strategy_key"),
            row ->
                entries.add(
                    new Entry(
                        row.text("run_id"),
                        Status.ofLabel(row.text("status")),
                        (int) row.count("revision"),
                        Revision.of(row.text("problem_key"), row.text("strategy_key")))));
    List<String> ofSteps =
        checkSteps ? ParquetInput.columns(folder, part.steps()) : Tables.STEPS.columnNames();
    noteIfNewer(Tables.RUNS, part.runs(), ofRuns);
    noteIfNewer(Tables.STEPS, part.steps(), ofSteps);
    return new Contents(
        entries,
        !ofRuns.containsAll(Tables.RUNS.columnNames())
            || !ofSteps.containsAll(Tables.STEPS.columnNames()));
  }

  private void noteIfNewer(Table<?> table, String file, List<String> columns) {
    if (!table.columnNames().containsAll(columns)) {
      newerFile = file;
    }
  }

  private void addPart(Pending part, Contents contents) {
    Set<String> superseded = new HashSet<>();
    int size = 0;
    for (Entry entry : contents.entries()) {
      revisions.add(entry.revision());
      hasForeignRuns |= entry.revision() != entry.current();
      if (index.add(entry.id(), entry.status())) {
        size++;
      } else {
        superseded.add(entry.id());
      }
    }
    parts.add(
        new Part(
            part.runs(),
            part.steps(),
            part.incoming(),
            contents.narrow(),
            size,
            Set.copyOf(superseded)));
  }

  private String locate(String live) {
    return Objects.requireNonNull(places.get(live), live);
  }

  /** Empty if the run is not stored. */
  public Optional<Status> status(String runId) {
    return index.status(runId);
  }

  public List<Integer> revisions() {
    return List.copyOf(revisions);
  }

  /** Whether it has several revisions, and not only because changes have spared some runs. */
  public boolean hasSupersededRevisions() {
    return revisions.size() > 1 && hasForeignRuns;
  }

  /** Whether there are results that the tables' folders and {@code fits} do not have yet. */
  public boolean hasUncommittedRuns() {
    return parts.stream().anyMatch(Part::incoming);
  }

  /** Whether a commit since may have removed files that this snapshot names. */
  public boolean isOutdated() {
    return Manifest.latestGeneration(folder) != manifest.generation()
        || places.values().stream().anyMatch(file -> !folder.exists(file));
  }

  public List<Source> sources(Table<?> table) {
    return isPartOfRuns(table)
        ? parts.stream().map(part -> source(part.file(table), part.superseded())).toList()
        : files(table).stream().map(file -> source(file, Set.of())).toList();
  }

  private Source source(String file, Set<String> superseded) {
    return new Source(folder.path(file).toString(), Set.copyOf(superseded));
  }

  private static boolean isPartOfRuns(Table<?> table) {
    return table.equals(Tables.RUNS) || table.equals(Tables.STEPS);
  }

  List<String> files(Table<?> table) {
    return isPartOfRuns(table)
        ? parts.stream().map(part -> part.file(table)).toList()
        : manifest.live(table).stream().map(this::locate).toList();
  }

  /** Streams every run that counts, of all jobs and revisions. */
  public void forEachOutcome(Consumer<Outcome> sink) {
    for (Part part : parts) {
      part.read(folder, Tables.RUNS, Rows.OUTCOME_COLUMNS, row -> sink.accept(Rows.outcome(row)));
    }
  }

  /** Reads runs and their steps. {@code notes} is told of runs that are left out. */
  public Study study(Scope scope, Consumer<String> notes) {
    return new StudyReader(folder, this).read(scope, notes);
  }

  Manifest manifest() {
    return manifest;
  }

  /** The latest of which it has results. */
  long epoch() {
    return epoch;
  }

  /** A file with columns that this version does not know, and would drop if it rewrote the file. */
  Optional<String> newerFile() {
    return Optional.ofNullable(newerFile);
  }

  List<Part> parts() {
    return parts;
  }
}
