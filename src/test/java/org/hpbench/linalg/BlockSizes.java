package org.hpbench.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hpbench.linalg.SparseSolver.Kind;

/**
 * Prints the shapes that the update kernel meets in the systems of {@link CholeskyBenchmark}: those
 * below which a tenth, a half and nine tenths of its flops are done, with calls sorted by flops.
 */
public final class BlockSizes implements RankUpdate {
  /** An upper trapezoid, and the number of pivots that update it. */
  record Shape(int rows, int columns, int depth) {
    static Shape parse(String text) {
      String[] parts = text.split("x", 3);
      return new Shape(
          Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    long flops() {
      return (long) depth * rows * (2 * columns - rows + 1);
    }
  }

  private final List<Shape> calls = new ArrayList<>();

  private BlockSizes() {}

  public static void main(String[] arguments) {
    for (CholeskyBenchmark.Source source : CholeskyBenchmark.SOURCES) {
      BlockSizes recorder = new BlockSizes();
      new SparseSolver(() -> {}, recorder).factor(source.system(), Kind.POSITIVE_DEFINITE);
      recorder.calls.sort(Comparator.comparingLong(Shape::flops));
      for (int percent : new int[] {10, 50, 90}) {
        Shape shape = recorder.percentile(percent);
        System.out.printf(
            "%s %d %dx%dx%d%n", source.problem(), percent, shape.rows, shape.columns, shape.depth);
      }
    }
  }

  private Shape percentile(int percent) {
    long remaining = calls.stream().mapToLong(Shape::flops).sum() * percent / 100;
    int k = 0;
    while (remaining > calls.get(k).flops()) {
      remaining -= calls.get(k++).flops();
    }
    return calls.get(k);
  }

  @Override
  public void subtract(
      Tiles c, Tiles a, Tiles b, int i0, int i1, int columns, int p0, int p1, boolean upper) {
    calls.add(new Shape(i1 - i0, columns - i0, p1 - p0));
    Kernel.UPDATE.subtract(c, a, b, i0, i1, columns, p0, p1, upper);
  }

  @Override
  public void substitute(Tiles x, int p, int columns, double[] triangle) {
    Kernel.UPDATE.substitute(x, p, columns, triangle);
  }
}
