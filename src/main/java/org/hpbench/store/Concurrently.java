package org.hpbench.store;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Overlaps the waits of operations on many small files, of which a large cluster leaves millions.
 */
final class Concurrently {
  private static final int THREADS = 16;

  private Concurrently() {}

  static <T> void forEach(List<T> items, Consumer<T> action) {
    map(
        items,
        item -> {
          action.accept(item);
          return true;
        },
        (item, done) -> {});
  }

  /**
   * Hands each item and its result to {@code sink} in order, on the calling thread. When this
   * throws the first fault, no operation is still under way.
   */
  static <T, R> void map(List<T> items, Function<T, R> operation, BiConsumer<T, R> sink) {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    Queue<CompletableFuture<R>> ahead = new ArrayDeque<>();
    try {
      int started = 0;
      for (T item : items) {
        while (started < items.size() && ahead.size() < THREADS) {
          T next = items.get(started++);
          ahead.add(CompletableFuture.supplyAsync(() -> operation.apply(next), pool));
        }
        sink.accept(item, ahead.remove().join());
      }
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
    } finally {
      ahead.forEach(rest -> rest.handle((result, fault) -> true).join());
      pool.shutdown();
    }
  }
}
