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
  private static final int WARM_UPS = 3;

  public static void main(String[] args) {
    Store store = Store.at(args[0], Map.of());
    try (Cluster cluster = new Cluster(SparkSettings.gather("local[2]", List.of()), "overheads");
        StoreWriter writer = store.lock("a benchmark")) {
      List<Workers.Task> idle = Collections.nCopies(TASKS, () -> "");
      cluster.runAll(idle);
      print("an empty task", TASKS, nanos(() -> cluster.runAll(idle)));

      List<RunResult> runs =
          IntStream.range(0, SAVES)
              .mapToObj(k -> new Limits(1000 + k, 10, 60))
              .map(limits -> Runner.run(new RunSpec("root-1d", "coef-decay", 0, false, limits)))
              .toList();
      Inbox inbox = writer.inbox();
      print("a save", SAVES, nanos(() -> runs.forEach(run -> inbox.add(List.of(run)))));
      // A large commit spends nearly all of its time in compiled code.
      for (int k = 0; k < WARM_UPS; k++) {
        store.snapshot();
      }
      long[] inTasks = {0};
      long commit =
          nanos(
              () ->
                  writer.commit(
                      tasks -> {
                        long start = System.nanoTime();
                        List<String> results = cluster.runAll(tasks);
                        inTasks[0] += System.nanoTime() - start;
                        return results;
                      }));
      print("the driver's part of a commit, per save", SAVES, commit - inTasks[0]);
      print("the tasks' part, per save", SAVES, inTasks[0]);
    }
  }

  private static long nanos(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return System.nanoTime() - start;
  }

  private static void print(String what, int count, long nanos) {
    System.out.printf(Locale.ROOT, "%-40s %6.2f ms%n", what, nanos / 1e6 / count);
  }
}
