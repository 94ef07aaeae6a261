package org.hpbench.strategy.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.hpbench.basis.Order;
import org.hpbench.fem.ThinCells;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;

/**
 * Keeps thin cells that lie on one another's long sides alike, which the curves of single cells do
 * not know to do. If two long sides of such a stack approximate the solution differently, by their
 * degrees or by a split, the difference δ has to be bridged across the stack's width w. That is a
 * gradient of δ/w, where the curves expect δ over the length. With Dirichlet data on both sides,
 * refining just one of them can therefore multiply the error by the aspect ratio.
 */
final class Stacks {
  /**
   * The degrees that a thin cell tries before it is split, per factor of ten in its aspect ratio.
   * The thinner it is, the more degrees it takes to make up for an uneven split.
   */
  private static final double DEGREES_PER_DECADE = 5;

  /** A side is long from this share of the longest. */
  private static final double LONG = 0.25;

  /**
   * A stack whose levels differ by more is part of a graded mesh, where one degree for all would
   * cost more than it saves.
   */
  private static final int MOST_LEVELS = 5;

  private final ThinCells thin;

  Stacks(ThinCells thin) {
    this.thin = thin;
  }

  /**
   * The degree below which a cell is not to be split. It binds only on the initial mesh's cells.
   */
  double degreeBeforeSplit(Cell cell) {
    return cell.parent() == null && thin.includes(cell)
        ? DEGREES_PER_DECADE * Math.log10(ThinCells.aspectRatio(cell))
        : 0;
  }

  /** Raises these orders of a mesh's elements, along each stack, to the stack's highest. */
  void level(Mesh mesh, int[] orders) {
    BitSet reached = new BitSet();
    for (int e = 0; e < orders.length; e++) {
      if (reached.get(e) || !thin.includes(mesh.cell(e))) {
        continue;
      }
      List<Integer> stack = stackOf(mesh, e, reached);
      IntSummaryStatistics levels =
          stack.stream().mapToInt(member -> mesh.cell(member).level()).summaryStatistics();
      if (levels.getMax() - levels.getMin() > MOST_LEVELS) {
        continue;
      }
      int highest = 0;
      for (int member : stack) {
        highest = Math.max(highest, Order.along(orders[member], longAxis(mesh.cell(member))));
      }
      for (int member : stack) {
        int along = longAxis(mesh.cell(member)) == 0 ? Order.of(highest, 1) : Order.of(1, highest);
        orders[member] = mesh.mayHang() ? Order.max(orders[member], along) : highest;
      }
    }
  }

  private List<Integer> stackOf(Mesh mesh, int first, BitSet reached) {
    List<Integer> stack = new ArrayList<>(List.of(first));
    reached.set(first);
    for (int k = 0; k < stack.size(); k++) {
      int e = stack.get(k);
      for (int side = 0; side < mesh.reference().edges(); side++) {
        // Across hanging nodes, a stack would join all levels of a graded mesh.
        int other = mesh.isMatched(e, side) ? mesh.neighbour(e, side) : -1;
        if (other >= 0
            && !reached.get(other)
            && isLongSide(mesh.cell(e), side)
            && isLongSide(mesh.cell(other), mesh.neighbourSide(e, side))) {
          reached.set(other);
          stack.add(other);
        }
      }
    }
    return stack;
  }

  private boolean isLongSide(Cell cell, int side) {
    return cell.sideLength(side) >= LONG * cell.diameter() && thin.includes(cell);
  }

  /** That of a quadrilateral; a triangle has one degree for both. */
  private static int longAxis(Cell cell) {
    return cell.sideLength(0) > cell.sideLength(1) ? 0 : 1;
  }
}
