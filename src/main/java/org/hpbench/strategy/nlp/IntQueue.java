package org.hpbench.strategy.nlp;

/** A first-in, first-out queue of the integers below a limit, which holds each at most once. */
final class IntQueue {
  private final int[] ring;
  private final boolean[] held;
  private int first;
  private int end;

  IntQueue(int limit) {
    ring = new int[limit + 1];
    held = new boolean[limit];
  }

  boolean isEmpty() {
    return first == end;
  }

  void offer(int value) {
    if (!held[value]) {
      held[value] = true;
      ring[end] = value;
      end = end + 1 == ring.length ? 0 : end + 1;
    }
  }

  int poll() {
    int value = ring[first];
    held[value] = false;
    first = first + 1 == ring.length ? 0 : first + 1;
    return value;
  }
}
