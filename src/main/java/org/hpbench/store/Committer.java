package org.hpbench.store;

import java.util.List;
import java.util.Map;
import org.hpbench.analysis.Fit;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/**
 * Publishes manifests, which is the one step that commits a change, and tidies the folders to
 * match. Tidying can be repeated after a kill at any point.
 *
 * <p>The process may also stall at any point, and go on after another has taken the store. Two
 * rules make that harmless. Files are chosen first, then the lock is verified, and only then are
 * they deleted: so they are of no use to any later holder, since names are never reused. And a
 * manifest is published from a draft that was written before the lock was verified, which a later
 * holder deletes before it reads the manifests: so it either sees that commit, or the commit fails.
 */
record Committer(Folder folder, StoreLock lock) {
  /** Files leave in this order and come in the reverse, so a run is never without its steps. */
  private static final List<Table<?>> DEPENDENTS_FIRST =
      List.of(Fit.TABLE, Tables.JOB_RUNS, Tables.RUNS, Tables.STEPS);

  /** Must come before the holder first reads a manifest. */
  void fenceOffEarlierHolders() {
    delete(folder.files(Layout.STAGING).stream().filter(f -> f.endsWith(Layout.DRAFT)).toList());
  }

  /** The file appears whole or not at all. */
  void publish(String file, String text) {
    String draft = Layout.STAGING + "/" + Layout.newId() + Layout.DRAFT;
    folder.writeText(draft, text);
    lock.lease().verify();
    folder.rename(draft, file);
  }

  void commit(Manifest next) {
    // A task's result may have gone to a disk that the driver does not see.
    var unused = next.locate(folder);
    lock.undisturbed(
        () -> {
          publish(Layout.manifest(next.generation()), next.text());
          swap(next);
        });
    sweep(next);
  }

  /** Completes the latest commit, if that was cut short. */
  void recover() {
    Manifest manifest = Manifest.latest(folder);
    lock.undisturbed(() -> swap(manifest));
    sweep(manifest);
  }

  /** Old files go before new ones come, so that a reader of the folders never sees a row twice. */
  private void swap(Manifest manifest) {
    Map<String, String> places = manifest.locate(folder);
    lock.lease().verify();
    for (Table<?> table : DEPENDENTS_FIRST) {
      Concurrently.forEach(
          manifest.dead().stream()
              .filter(f -> Layout.belongs(f, table) && folder.exists(f))
              .toList(),
          folder::delete);
    }
    for (int i = DEPENDENTS_FIRST.size() - 1; i >= 0; i--) {
      Concurrently.forEach(
          manifest.live(DEPENDENTS_FIRST.get(i)).stream()
              .filter(file -> !file.equals(places.get(file)))
              .toList(),
          this::moveIn);
    }
  }

  private void moveIn(String file) {
    try {
      folder.rename(Layout.staged(file), file);
    } catch (StoreException fault) {
      // An earlier holder may have woken up and moved it.
      if (!folder.exists(file)) {
        throw fault;
      }
    }
  }

  private void sweep(Manifest manifest) {
    delete(
        Manifest.generations(folder).stream()
            .filter(generation -> generation < manifest.generation())
            .map(Layout::manifest)
            .toList());
    delete(folder.files(Layout.STAGING));
    delete(
        folder.files(Layout.INCOMING).stream()
            .filter(file -> Layout.epoch(file).orElse(Long.MAX_VALUE) <= manifest.epoch())
            .toList());
  }

  private void delete(List<String> files) {
    if (!files.isEmpty()) {
      lock.lease().verify();
      Concurrently.forEach(files, folder::delete);
    }
  }
}
