package org.hpbench.reference;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot as it is seen on one cell: a polynomial, or two halves. The cell need not be a node of
 * the snapshot's forest. It may lie within a leaf, or, as a quadrilateral, across the forest's
 * splits. Nothing is computed before it is asked for. For one thread.
 */
sealed interface View {
  /** The views on the two halves of the cell along any axis. */
  View[] halves(int axis, Halving halving);

  /** The view on a node of the snapshot's own forest. */
  static View of(
      Snapshot snapshot, int node, Map<Integer, Summary> summaries, EnergyProduct energy) {
    Forest forest = snapshot.forest();
    if (forest.axis(node) == Forest.LEAF) {
      return new Polynomial(() -> snapshot.modes(forest.firstElement(node), energy));
    }
    return new Split(
        forest.axis(node),
        summaries.get(node),
        new Lazy<>(
            () ->
                new View[] {
                  of(snapshot, forest.child(node, 0), summaries, energy),
                  of(snapshot, forest.child(node, 1), summaries, energy)
                }));
  }

  /** The cell lies within one element. */
  record Polynomial(Supplier<Modes> modes) implements View {
    @Override
    public View[] halves(int axis, Halving halving) {
      Modes[] both = halving.restrictAndTrim(modes.get(), axis);
      return new View[] {new Polynomial(() -> both[0]), new Polynomial(() -> both[1])};
    }
  }

  /** The snapshot's mesh halves the cell along an axis. */
  record Split(int axis, @Nullable Summary summary, Supplier<View[]> children) implements View {
    @Override
    public View[] halves(int along, Halving halving) {
      if (along == axis) {
        return children.get();
      }
      Supplier<View[]> first = new Lazy<>(() -> children.get()[0].halves(along, halving));
      Supplier<View[]> second = new Lazy<>(() -> children.get()[1].halves(along, halving));
      return new View[] {
        new Split(axis, null, () -> new View[] {first.get()[0], second.get()[0]}),
        new Split(axis, null, () -> new View[] {first.get()[1], second.get()[1]})
      };
    }
  }

  /** A value that is computed at most once. */
  final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Lazy(Supplier<T> source) {
      this.source = source;
    }

    @Override
    public T get() {
      if (value == null) {
        value = source.get();
      }
      return value;
    }
  }
}
