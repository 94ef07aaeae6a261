import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.spark.Cluster;
import org.hpbench.spark.SparkSettings;
import org.hpbench.store.Inbox;
import org.hpbench.store.Store;
import org.hpbench.store.StoreWriter;
import org.hpbench.store.Workers;

/** Started by benchmarks/overheads. Each save holds one run, as where runs take seconds. */
final class Overheads {
  private static final int TASKS = 2000;
  private static final int SAVES = 500;

  public static void main(String[] args) {
    Store store = Store.at(args[0], Map.of());
    try (Cluster cluster = new Cluster(SparkSettings.gather("local[2]", List.of()), "overheads");
        StoreWriter writer = store.lock("a benchmark")) {
      List<Workers.Task> idle = Collections.nCopies(TASKS, () -> "");
      cluster.runAll(idle);
      time("an empty task", TASKS, () -> cluster.runAll(idle));

      List<RunResult> runs =
          IntStream.range(0, SAVES)
              .mapToObj(k -> new Limits(1000 + k, 10, 60))
              .map(limits -> Runner.run(new RunSpec("root-1d", "coef-decay", 0, false, limits)))
              .toList();
      Inbox inbox = writer.inbox();
      time("a save", SAVES, () -> runs.forEach(run -> inbox.add(List.of(run))));
      time("the driver's reading of a save's ids", SAVES, store::snapshot);
      time("the whole commit, per save", SAVES, () -> writer.commit(cluster));
    }
  }

  private static void time(String what, int count, Runnable action) {
    long start = System.nanoTime();
    action.run();
    System.out.printf(Locale.ROOT, "%-40s %6.2f ms%n", what, (System.nanoTime() - start) / 1e6 / count);
  }
}
