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
 * The update kernels on the upper trapezoid of a front; {@code benchmarks/kernels} runs this. The
 * rows named {@code flops} are in useful operations per nanosecond, which is GFLOP/s.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 40, time = 20, timeUnit = TimeUnit.MILLISECONDS)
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

  /** The rows and columns of the updated block, and the number of pivots. */
  @Param({"32x32x8", "128x128x32", "256x512x128"})
  public String shape;

  private final Tiles block = new Tiles();
  private final Tiles pivotRows = new Tiles();
  private RankUpdate update;
  private BlockSizes.Shape size;

  @Setup
  public void setUp() {
    update = kernel.equals("plain") ? new PlainRankUpdate() : Kernel.UPDATE;
    if (!kernel.equals("plain") && !Kernel.name().equals(kernel)) {
      throw new IllegalStateException("This JVM has no kernel named " + kernel);
    }
    size = BlockSizes.Shape.parse(shape);
    block.resetTriangle(size.columns());
    pivotRows.reset(size.depth(), size.columns());
    Arrays.fill(pivotRows.data, 1e-3);
  }

  @Benchmark
  public void update(Work work) {
    update.subtract(
        block, pivotRows, pivotRows, 0, size.rows(), size.columns(), 0, size.depth(), true);
    work.flops += size.flops();
  }
}
