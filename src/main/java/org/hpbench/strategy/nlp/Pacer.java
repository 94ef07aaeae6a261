package org.hpbench.strategy.nlp;

/** Calls the checkpoint by counting visits to elements, which is cheaper than reading a clock. */
final class Pacer {
  private static final int VISITS_PER_CALL = 1 << 14;

  private final Runnable checkpoint;
  private int remaining;

  Pacer(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  void visit() {
    if (--remaining < 0) {
      remaining = VISITS_PER_CALL;
      checkpoint.run();
    }
  }
}
