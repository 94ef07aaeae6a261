package org.hpbench.store;

import java.io.Serializable;
import java.util.List;
import org.hpbench.run.RunResult;
import org.hpbench.run.Tables;

/**
 * Where tasks put their results. Any number of them may write at once, the same runs too. What
 * comes after the commit is ignored.
 */
public final class Inbox implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Lease lease;
  private final long epoch;

  /**
   * @param epoch above that of all earlier results, so that a retry supersedes what it repeats
   */
  Inbox(Lease lease, long epoch) {
    this.lease = lease;
    this.epoch = epoch;
  }

  /** Stores all of these distinct runs, or none: they count once the file of runs has its name. */
  public void add(List<RunResult> results) {
    try {
      write(lease.folder(), results);
    } catch (StoreException fault) {
      lease.explain(fault);
      throw fault;
    }
  }

  private void write(Folder folder, List<RunResult> results) {
    Segment segment = Segment.create(epoch);
    ParquetOutput.write(
        folder,
        segment.steps(),
        Tables.STEPS,
        sink -> results.forEach(result -> Tables.stepsOf(result).forEach(sink)));
    ParquetOutput.write(folder, segment.runs() + Layout.DRAFT, Tables.RUNS, results::forEach);
    folder.rename(segment.runs() + Layout.DRAFT, segment.runs());
  }
}
