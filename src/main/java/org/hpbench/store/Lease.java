package org.hpbench.store;

import java.io.Serializable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.run.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * A claim to a store: a file that says who holds it, and a second whose time shows that the holder
 * lives. The first is never written again, so a lease that was once taken away stays lost.
 */
record Lease(Folder folder, String file) implements Serializable {
  private static final String SUFFIX = ".lease";
  private static final String PULSE = ".pulse";
  private static final String ON_THIS_HOST = " on " + Provenance.HOST + ", since ";
  private static final int PULSES_PER_TERM = 12;
  private static final Param<Double> TERM =
      Param.real(
          "hpbench.leaseSeconds", 60, Range.closed(1, 86_400), "How long a silent holder counts");

  /**
   * Each contender writes its own file and then looks for others, so two can both step back but
   * never both win. A rival is watched until it shows life or its term ends. Ages are taken against
   * the new file, which needs no agreement between clocks.
   *
   * @param aloneOnHost whether it is known that no holder on this host lives
   * @throws StoreException if another process holds the store
   */
  static Lease acquire(Folder folder, String purpose, boolean aloneOnHost, Consumer<String> notes) {
    long term = termMillis(folder);
    Instant since = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    String holder =
        purpose + " (process " + ProcessHandle.current().pid() + ON_THIS_HOST + since + ")";
    Map<Lease, Long> watched = new HashMap<>();
    while (true) {
      Lease mine = new Lease(folder, Layout.LOCKS + "/" + Layout.newId() + SUFFIX);
      Lease rival;
      try {
        folder.writeText(mine.file, holder);
        rival = mine.clearTheDead(term, aloneOnHost).orElse(null);
      } catch (StoreException fault) {
        folder.discard(mine.file);
        throw fault;
      }
      if (rival == null) {
        return mine;
      }
      mine.revoke();
      long pulse = rival.modified(rival.file + PULSE);
      if (watched.isEmpty()) {
        notes.accept(
            "%s is held by %s; waiting up to %s s to see if that still runs"
                .formatted(folder.show(""), rival.holder().orElse("another job"), term / 1000));
      }
      if (pulse > watched.computeIfAbsent(rival, first -> pulse)) {
        throw busy(folder);
      }
      long pause = 1 + ThreadLocalRandom.current().nextLong(pulseMillis(folder) / 2);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
    }
  }

  /** Returns another lease that may be alive. */
  private Optional<Lease> clearTheDead(long term, boolean aloneOnHost) {
    long now = modified(file);
    for (Lease other : all(folder)) {
      if (!other.equals(this)) {
        boolean dead =
            now - other.lastSign() >= term
                || (aloneOnHost && other.holder().orElse(ON_THIS_HOST).contains(ON_THIS_HOST));
        if (!dead) {
          return Optional.of(other);
        }
        other.revoke();
      }
    }
    return Optional.empty();
  }

  private static List<Lease> all(Folder folder) {
    return folder.list(Layout.LOCKS).stream()
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> new Lease(folder, Layout.LOCKS + "/" + name))
        .toList();
  }

  static StoreException busy(Folder folder) {
    String holder =
        all(folder).stream()
            .max(Comparator.comparingLong(lease -> lease.modified(lease.file + PULSE)))
            .flatMap(Lease::holder)
            .orElse("another job");
    return new StoreException(
        "%s is in use by %s; wait for it, or name another store with --store"
            .formatted(folder.show(""), holder));
  }

  private static long termMillis(Folder folder) {
    String seconds = folder.hadoopSettings().getOrDefault(TERM.name(), TERM.describeDefault());
    return Math.round(1000 * TERM.parse(seconds));
  }

  static long pulseMillis(Folder folder) {
    return termMillis(folder) / PULSES_PER_TERM;
  }

  private Optional<String> holder() {
    try {
      return Optional.of(folder.readText(file)).filter(text -> !text.isEmpty());
    } catch (StoreException released) {
      return Optional.empty();
    }
  }

  private long lastSign() {
    return Math.max(modified(file), modified(file + PULSE));
  }

  private long modified(String name) {
    return folder.status(name).map(FileStatus::getModificationTime).orElse(0L);
  }

  /** If this returns, no other process has held the store since this one took it. */
  void verify() {
    if (!stands()) {
      throw lost(null);
    }
  }

  /** Throws if the lease is known to be lost, which then is the cause of {@code fault}. */
  void explain(Exception fault) {
    try {
      if (stands()) {
        return;
      }
    } catch (StoreException unknown) {
      return;
    }
    throw lost(fault);
  }

  private StoreException lost(@Nullable Exception symptom) {
    return new StoreException(
        folder.show("")
            + " was taken over by another job while this one gave no sign of life;"
            + " run the same command again",
        symptom);
  }

  private boolean stands() {
    return folder.exists(file);
  }

  void renew() {
    try {
      if (stands()) {
        folder.writeText(file + PULSE, "");
      }
    } catch (StoreException | OutOfMemoryError passing) {
      // Either would end all renewals; the next one may well succeed.
    }
  }

  void revoke() {
    folder.delete(file + PULSE);
    folder.delete(file);
  }
}
