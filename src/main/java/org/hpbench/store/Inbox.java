package org.hpbench.store;

import java.io.Serializable;
import java.util.List;
import org.hpbench.run.RunResult;
import org.hpbench.run.Tables;

/** Where tasks put their results. Any number of them may write at once, the same runs too. */
public final class Inbox implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Folder folder;
  private final long epoch;

  /**
   * @param epoch above that of all files waiting, so that a retry supersedes what it repeats
   */
  Inbox(Folder folder, long epoch) {
    this.folder = folder;
    this.epoch = epoch;
  }

  /** Stores all of these distinct runs, or none: they count once the file of runs has its name. */
  public void add(List<RunResult> results) {
    String segment = Layout.serial(epoch) + "-" + Layout.newId();
    ParquetOutput.write(
        folder,
        Layout.incoming(Tables.STEPS, segment),
        Tables.STEPS,
        sink -> results.forEach(result -> Tables.stepsOf(result).forEach(sink)));
    String runs = Layout.incoming(Tables.RUNS, segment);
    ParquetOutput.write(folder, runs + ".draft", Tables.RUNS, results::forEach);
    folder.rename(runs + ".draft", runs);
  }
}
