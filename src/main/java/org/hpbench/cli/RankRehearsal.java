package org.hpbench.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.store.Store;
import org.hpbench.store.StoreWriter;
import org.hpbench.store.Workers;

/**
 * Ranks a tiny store once. The launcher saves the classes that this loads, since loading those of
 * Hadoop and Parquet is most of the time that {@code rank} takes.
 */
public final class RankRehearsal {
  private RankRehearsal() {}

  /** Takes an empty folder for the store. */
  public static void main(String[] args) {
    List<RunResult> runs =
        Stream.of("l-shape", "analytic")
            .map(
                problem ->
                    Runner.run(new RunSpec(problem, "typeparam", 0.1, false, Limits.DEFAULT)))
            .toList();
    try (StoreWriter writer = Store.at(args[0], Map.of()).lock("a rehearsal")) {
      writer.inbox().add(runs);
      writer.commit(tasks -> tasks.stream().map(Workers.Task::run).toList());
    }
    Main.main(new String[] {"rank", "--store", args[0]});
  }
}
