package org.hpbench.linalg;

import static org.hpbench.linalg.Tiles.WIDTH;

/** The multifrontal factorisation A = U<sup>T</sup> U. */
final class FrontalCholesky implements Factors {
  private final WorkMeter meter;
  private final SymmetricFront front;
  private final SchurStack stack = new SchurStack();
  private final TriangularFactor upper = new TriangularFactor();

  /** Each unknown's row in the current front. */
  private int[] position = new int[0];

  /** Of the matrix itself, as the scale against which a pivot is judged. */
  private double[] diagonal = new double[0];

  /** The fronts whose complements are on the stack. */
  private int[] waiting = new int[0];

  // By unknown of the current element: its row in the front and in the element, and its sign.
  private int[] targets = new int[0];
  private int[] sources = new int[0];
  private double[] signs = new double[0];

  FrontalCholesky(RankUpdate kernel, WorkMeter meter) {
    this.meter = meter;
    front = new SymmetricFront(kernel, meter);
  }

  void factor(ElementSystem system, FrontTree tree) {
    upper.clear(tree.fronts);
    stack.clear(tree.fronts);
    position = Capacity.atLeast(position, system.unknowns());
    diagonal = Capacity.filled(diagonal, system.unknowns(), 0);
    waiting = Capacity.atLeast(waiting, tree.fronts);
    int waitingCount = 0;
    for (int f = 0; f < tree.fronts; f++) {
      int offset = tree.unknownStart[f];
      open(tree, f);
      for (int e = tree.firstElement[f]; e >= 0; e = tree.nextElement[e]) {
        addElement(system.matrix(e), locate(system, e, tree.sortedMembers));
      }
      for (int c = 0; c < tree.children[f]; c++) {
        int child = waiting[--waitingCount];
        int names = tree.unknownStart[child] + tree.pivots[child];
        stack.popInto(front.matrix, position, tree.unknowns, names, tree.boundary[child]);
      }
      front.eliminate();
      requirePivots(tree.unknowns, offset - front.firstPivot);
      upper.append(
          front.matrix, front.firstPivot, front.firstBoundary, front.size, tree.unknowns, offset);
      if (tree.boundary[f] > 0) {
        waiting[waitingCount++] = f;
        stack.push(front);
      }
      meter.add(WorkMeter.VISIT + 20L * front.size * front.size);
    }
  }

  @Override
  public void solve(double[] x, boolean transposed) {
    upper.forward(x);
    upper.backward(x);
  }

  private void open(FrontTree tree, int f) {
    front.reset(tree.pivots[f], tree.boundary[f]);
    if (front.size > targets.length) {
      targets = Capacity.atLeast(targets, front.size);
      sources = new int[targets.length];
      signs = new double[targets.length];
    }
    int origin = tree.unknownStart[f] - front.firstPivot;
    for (int i = front.firstPivot; i < front.size; i++) {
      position[tree.unknowns[origin + i]] = i;
    }
  }

  /** Lists an element's unknowns in the order of the front, and returns how many they are. */
  private int locate(ElementSystem system, int e, int[] sortedMembers) {
    double[] values = system.matrix(e).data();
    int diagonalStep = system.matrix(e).columns() + 1;
    int count = 0;
    for (int m = system.memberStart[e]; m < system.memberStart[e + 1]; m++) {
      int member = sortedMembers[m];
      int block = system.memberBlock[member];
      int unknown = system.blockStart[block];
      int end = system.blockStart[block + 1];
      int target = position[unknown];
      int at = system.memberRows[member];
      do {
        int signedRow = system.signedRows[at++];
        targets[count] = target++;
        sources[count] = signedRow >> 1;
        signs[count++] = 1 - 2 * (signedRow & 1);
        diagonal[unknown++] += values[(signedRow >> 1) * diagonalStep];
      } while (unknown < end);
    }
    return count;
  }

  /** Takes two columns at a time, which halves the short loops and the loads of their indices. */
  private void addElement(Matrix element, int count) {
    double[] values = element.data();
    int stride = element.columns();
    double[] a = front.matrix.data;
    int[] to = targets;
    int[] from = sources;
    double[] sign = signs;
    if ((count & 1) == 1) {
      a[front.matrix.column(to[0]) + to[0] * WIDTH] += values[from[0] * (stride + 1)];
    }
    for (int j = count & 1; j < count; j += 2) {
      int c0 = front.matrix.column(to[j]);
      int c1 = front.matrix.column(to[j + 1]);
      int r0 = from[j] * stride;
      int r1 = from[j + 1] * stride;
      double s0 = sign[j];
      double s1 = sign[j + 1];
      for (int i = 0; i <= j; i++) {
        int row = to[i] * WIDTH;
        int source = from[i];
        double s = sign[i];
        a[c0 + row] += s * s0 * values[r0 + source];
        a[c1 + row] += s * s1 * values[r1 + source];
      }
      a[c1 + to[j + 1] * WIDTH] += values[r1 + from[j + 1]];
    }
  }

  private void requirePivots(int[] names, int origin) {
    for (int i = front.firstPivot; i < front.firstBoundary; i++) {
      double reciprocalRoot = front.matrix.data[front.matrix.column(i) + i * WIDTH];
      // A negative pivot has left NaN, which fails the comparison too.
      if (!(diagonal[names[origin + i]] * reciprocalRoot * reciprocalRoot < 1 / NOISE)) {
        throw new SingularMatrixException(
            "The matrix is not positive definite at unknown " + names[origin + i]);
      }
    }
  }
}
