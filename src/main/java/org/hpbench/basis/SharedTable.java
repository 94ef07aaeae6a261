package org.hpbench.basis;

import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * Constants that depend on a small integer alone, built on first use and shared by all threads.
 *
 * <p>Which run happens to build an entry depends on the order of the runs, so the time is recorded
 * for the clocks to leave out. Two threads may both build an entry; the results are equal.
 */
public final class SharedTable<T> {
  private static final int NANOS = 0;
  private static final int DEPTH = 1;
  private static final ThreadLocal<long[]> BUILDING = ThreadLocal.withInitial(() -> new long[2]);

  private final AtomicReferenceArray<T> entries;
  private final IntFunction<T> builder;

  public SharedTable(int capacity, IntFunction<T> builder) {
    this.entries = new AtomicReferenceArray<>(capacity);
    this.builder = builder;
  }

  /** A table with an entry for each polynomial degree, or each number of Gauss points. */
  public static <T> SharedTable<T> byDegree(IntFunction<T> builder) {
    return new SharedTable<>(128, builder);
  }

  /** The CPU time that this thread has spent on building entries of any table. */
  public static long buildNanos() {
    return BUILDING.get()[NANOS];
  }

  public T get(int index) {
    T entry = entries.get(index);
    return entry != null ? entry : build(index);
  }

  private T build(int index) {
    long[] building = BUILDING.get();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    building[DEPTH]++;
    try {
      T entry = builder.apply(index);
      entries.set(index, entry);
      return entry;
    } finally {
      if (--building[DEPTH] == 0) {
        building[NANOS] += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      }
    }
  }
}
