package org.hpbench.linalg;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The update kernels at the sizes of small, typical and large fronts. The rows named {@code flops}
 * are in operations per nanosecond, which is GFLOP/s.
 *
 * <pre>{@code
 * mvn -q test-compile dependency:build-classpath -Dmdep.outputFile=target/test.classpath
 * java -cp "target/classes:target/test-classes:$(cat target/test.classpath)" \
 *     org.openjdk.jmh.Main KernelBenchmark
 * }</pre>
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
  /** What JMH reports as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Work {
    public long flops;
  }

  @Param({"vector", "plain"})
  public String kernel;

  /** The order of the updated block, and the number of pivots. */
  @Param({"32x8", "128x32", "512x128"})
  public String shape;

  private final Panel block = new Panel();
  private final Panel pivotRows = new Panel();
  private BlockSteps steps;
  private int order;
  private int pivots;

  @Setup
  public void setUp() {
    RankUpdate update = kernel.equals("plain") ? new PlainRankUpdate() : Kernel.UPDATE;
    steps = new BlockSteps(update, new WorkMeter(() -> {}));
    order = Integer.parseInt(shape.substring(0, shape.indexOf('x')));
    pivots = Integer.parseInt(shape.substring(shape.indexOf('x') + 1));
    block.reset(order, order);
    pivotRows.reset(pivots, order);
    Arrays.fill(pivotRows.data, 1e-3);
  }

  @Benchmark
  public void update(Work work) {
    steps.subtract(block, pivotRows, pivotRows, 0, order, 0, order, 0, pivots, false);
    work.flops += 2L * order * order * pivots;
  }
}
