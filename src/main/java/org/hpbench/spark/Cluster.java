package org.hpbench.spark;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.serializer.JavaSerializer;
import org.hpbench.job.Job;
import org.hpbench.param.BadInputException;
import org.hpbench.run.RunSpec;
import org.hpbench.schedule.Workload;
import org.hpbench.store.ReferenceFiles;
import org.hpbench.store.StoreWriter;
import org.hpbench.store.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Spark, started when it is first needed. Jobs use plain RDD tasks and no SQL session, whose start
 * alone would take longer than a small job.
 */
public final class Cluster implements Workers, AutoCloseable {
  /** Told of progress from a thread of Spark's. */
  public interface Observer {
    /**
     * Reports the totals so far.
     *
     * @param share a guess at the part of the work that is done, from 0 to 1
     */
    void finished(int runs, double share);

    void warn(String message);
  }

  /** A large grid of problems may need no reference at all. */
  private static final int MOST_REFERENCE_TASKS = 2000;

  private final SparkSettings settings;
  private final String name;
  private @Nullable JavaSparkContext context;
  private boolean askedForVectors;

  public Cluster(SparkSettings settings, String name) {
    this.settings = settings;
    this.name = name;
    if (settings.master().equals("yarn") && settings.driverIsOnCluster()) {
      // YARN fails a driver that ends without having started Spark, as that of a finished job
      // would.
      context();
    }
  }

  /**
   * Solves runs into the store. The observer first hears 0 when Spark is ready.
   *
   * @param runs items of the workload, whose reference solutions have been provided
   */
  public void solve(
      Workload workload,
      int[] runs,
      Solver solver,
      ToDoubleFunction<RunSpec> cost,
      StoreWriter store,
      Observer observer) {
    WarmUp warmUp = WarmUp.of(workload, runs, settings.warmUpSeconds());
    if (settings.isLocal()) {
      // This JVM is the executor, and starting Spark keeps only one core busy.
      warmUp.performInBackground(solver, workload.job().attachments());
    }
    JavaSparkContext spark = context();
    if (!askedForVectors && !executorsHaveVectors(spark)) {
      observer.warn(
          "the executors lack Java's vector module, so slower kernels run; add"
              + " --add-modules=jdk.incubator.vector to "
              + (settings.isLocal() ? "spark.driver" : "spark.executor")
              + ".extraJavaOptions, as the files in conf/ do");
    }
    askedForVectors = true;
    // Spark's figure counts only the executors that have registered by now.
    int cores = Math.max(spark.defaultParallelism(), settings.requestedCores());
    List<Batch> batches =
        Batch.plan(runs, number -> cost.applyAsDouble(workload.dearest(number)), cores);
    var shipment = spark.broadcast(new BatchTask.Shipment(workload, store.references()));
    BatchTask task = new BatchTask(shipment, solver, warmUp, store.inbox());
    SparkListener listener = new BatchCounter(batches, observer);
    observer.finished(0, 0);
    spark.sc().addSparkListener(listener);
    try {
      // One batch to a partition: Spark starts tasks in the order of their partitions.
      spark.parallelize(batches, batches.size()).foreach(task);
    } finally {
      spark.sc().removeSparkListener(listener);
    }
    observer.finished(runs.length, 1);
  }

  /**
   * Computes the reference solutions that these problems of a job need and the store lacks, each in
   * one task.
   *
   * @return what the user should be told
   */
  public List<String> provideReferences(
      Job job, List<String> problemKeys, ReferenceFiles files, boolean retry) {
    Broadcast<Job> shipped = context().broadcast(job);
    return context()
        .parallelize(problemKeys, Math.min(problemKeys.size(), MOST_REFERENCE_TASKS))
        .flatMap(
            key ->
                files
                    .provide(shipped.value().reference(key), shipped.value().attachments(), retry)
                    .stream()
                    .iterator())
        .collect();
  }

  /** Waits for the first executor and asks it, since all get the same options. */
  private boolean executorsHaveVectors(JavaSparkContext spark) {
    return settings.isLocal()
        ? hasVectors()
        : spark.parallelize(List.of(0), 1).map(unused -> hasVectors()).first();
  }

  private static boolean hasVectors() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }

  @Override
  public List<String> runAll(List<Task> tasks) {
    return context().parallelize(tasks, tasks.size()).map(Task::run).collect();
  }

  private JavaSparkContext context() {
    if (context == null) {
      SparkConf conf = new SparkConf().setAppName(name);
      settings.values().forEach(conf::set);
      // A cluster's defaults may ask for Kryo, which cannot write records.
      conf.set("spark.serializer", JavaSerializer.class.getName());
      try {
        context = new JavaSparkContext(conf);
      } catch (IllegalArgumentException badSetting) {
        throw new BadInputException("Spark refused a setting: " + badSetting.getMessage());
      } catch (IllegalAccessError closed) {
        throw new BadInputException(
            "Spark cannot start in this JVM; set spark.driver.extraJavaOptions as"
                + " conf/standalone.conf does: "
                + closed.getMessage());
      }
      context.setJobGroup(name, name, /* interruptOnCancel= */ true);
    }
    return context;
  }

  @Override
  public void close() {
    if (context != null) {
      context.stop();
    }
  }

  private static final class BatchCounter extends SparkListener {
    private final List<Batch> batches;
    private final Observer observer;
    private final double totalCost;
    private final int totalRuns;
    private final BitSet done = new BitSet();
    private int runs;
    private double cost;

    BatchCounter(List<Batch> batches, Observer observer) {
      this.batches = batches;
      this.observer = observer;
      this.totalCost = batches.stream().mapToDouble(Batch::cost).sum();
      totalRuns = batches.stream().mapToInt(batch -> batch.runs().length).sum();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      int index = end.taskInfo().index();
      // A speculative copy of a task may succeed as well.
      if (end.taskInfo().successful() && !done.get(index)) {
        done.set(index);
        runs += batches.get(index).runs().length;
        cost += batches.get(index).cost();
        // By the estimate alone, loose runs are free. On hard problems they reach the limits too.
        observer.finished(runs, Math.min(1, (cost / totalCost + (double) runs / totalRuns) / 2));
      }
    }
  }
}
