package org.hpbench.linalg;

/** Runs a checkpoint at intervals of work, without reading a clock. */
final class WorkMeter {
  /** What a visit to a block, an element or a front costs, in floating-point operations. */
  static final int VISIT = 2_000;

  /** About a millisecond on the vector kernels, and a few on the plain ones. */
  private static final long INTERVAL = 40_000_000;

  private final Runnable checkpoint;
  private long pending;

  WorkMeter(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  void add(long flops) {
    pending += flops;
    if (pending >= INTERVAL) {
      pending = 0;
      checkpoint.run();
    }
  }
}
