package org.hpbench.linalg;

/**
 * The multifrontal factorisation A = U<sup>T</sup> U. Only the upper triangle of a front has a
 * meaning. Its pivots are filled up to whole strips with rows of the identity.
 */
final class FrontalCholesky implements Factors {
  private final BlockSteps steps;
  private final WorkMeter meter;
  private final TriangularFactor upper = new TriangularFactor();
  private final ElementView element = new ElementView();
  private final Panel front = new Panel();
  private int n;

  /** Each unknown's row in the current front. */
  private int[] position = new int[0];

  private int[] targets = new int[0];

  /** Of the matrix itself, as the scale against which a pivot is judged. */
  private double[] diagonal = new double[0];

  private double[] work = new double[0];

  // The Schur complements that wait for their parents, as packed upper triangles.
  private double[] stack = new double[0];
  private int stackTop;
  private int[] waiting = new int[0];
  private int waitingCount;

  FrontalCholesky(RankUpdate kernel, WorkMeter meter) {
    this.steps = new BlockSteps(kernel, meter);
    this.meter = meter;
  }

  void factor(ElementSystem system, FrontTree tree) {
    n = system.unknowns();
    upper.clear(n, tree.fronts);
    position = Capacity.atLeast(position, n);
    diagonal = Capacity.filled(diagonal, n, 0);
    waiting = Capacity.atLeast(waiting, tree.fronts);
    stackTop = 0;
    waitingCount = 0;
    for (int f = 0; f < tree.fronts; f++) {
      int pivots = tree.pivots[f];
      int rows = Panel.wholeStrips(pivots);
      int size = rows + tree.boundary[f];
      open(tree.unknowns, tree.unknownStart[f], pivots, size);
      for (int e = tree.firstElement[f]; e >= 0; e = tree.nextElement[e]) {
        element.load(system, e, tree.sortedMembers);
        addElement();
      }
      for (int c = 0; c < tree.children[f]; c++) {
        int child = waiting[--waitingCount];
        addChild(
            tree.unknowns, tree.unknownStart[child] + tree.pivots[child], tree.boundary[child]);
      }
      eliminate(tree.unknowns, tree.unknownStart[f], pivots, size);
      upper.append(front, tree.unknowns, tree.unknownStart[f], pivots, size - rows, true);
      push(f, rows, size);
      meter.add(WorkMeter.VISIT + 20L * size * size);
    }
  }

  @Override
  public void solve(double[] x, boolean transposed) {
    work = Capacity.atLeast(work, n + 1);
    System.arraycopy(x, 0, work, 0, n);
    work[n] = 0;
    upper.forward(work);
    upper.backward(work);
    System.arraycopy(work, 0, x, 0, n);
  }

  private void open(int[] names, int offset, int pivots, int size) {
    int rows = Panel.wholeStrips(pivots);
    front.reset(size, size);
    targets = Capacity.atLeast(targets, size);
    for (int i = 0; i < size - rows + pivots; i++) {
      position[names[offset + i]] = i < pivots ? i : i + rows - pivots;
    }
    for (int i = pivots; i < rows; i++) {
      front.data[i * front.stride + i] = 1;
    }
  }

  private void addElement() {
    int size = element.size;
    int[] row = element.row;
    double[] sign = element.sign;
    double[] values = element.values;
    double[] a = front.data;
    int[] to = targets;
    for (int i = size - 1; i >= 0; i--) {
      int unknown = element.unknown[i];
      to[i] = position[unknown];
      int target = to[i] * front.stride;
      int source = row[i] * element.stride;
      double rowSign = sign[i];
      diagonal[unknown] += values[source + row[i]];
      for (int j = i; j < size; j++) {
        a[target + to[j]] += rowSign * sign[j] * values[source + row[j]];
      }
    }
  }

  /** Takes two rows at a time, which halves the short loops and the loads of their indices. */
  private void addChild(int[] names, int offset, int size) {
    double[] a = front.data;
    double[] values = stack;
    int[] to = targets;
    int i = size - 1;
    for (; i > 0; i -= 2) {
      to[i] = position[names[offset + i]];
      to[i - 1] = position[names[offset + i - 1]];
      int target = to[i] * front.stride;
      int targetAbove = to[i - 1] * front.stride;
      int source = stackTop - size;
      int sourceAbove = source - (size - i);
      stackTop = sourceAbove + i - 1;
      a[targetAbove + to[i - 1]] += values[stackTop];
      for (int j = i; j < size; j++) {
        int column = to[j];
        a[target + column] += values[source + j];
        a[targetAbove + column] += values[sourceAbove + j];
      }
    }
    if (i == 0) {
      to[0] = position[names[offset]];
      stackTop -= size;
      for (int j = 0; j < size; j++) {
        a[to[0] * front.stride + to[j]] += values[stackTop + j];
      }
    }
  }

  private void eliminate(int[] names, int offset, int pivots, int size) {
    int rows = Panel.wholeStrips(pivots);
    for (int batch = 0; batch < rows; batch += BlockSteps.BATCH) {
      int end = Math.min(rows, batch + BlockSteps.BATCH);
      steps.subtract(front, front, front, batch, end, batch, size, 0, batch, true);
      for (int p = batch; p < end; p += Panel.STRIP) {
        steps.subtract(front, front, front, p, p + Panel.STRIP, p, size, batch, p, true);
        factorCorner(p);
        requirePivots(names, offset, p, Math.min(pivots, p + Panel.STRIP));
        BlockSteps.substitute(front, front, p, p + Panel.STRIP, size);
      }
    }
    steps.subtract(front, front, front, rows, size, rows, size, 0, rows, true);
  }

  /** Factors the 4 x 4 block at (p, p), and leaves reciprocals on its diagonal. */
  private void factorCorner(int p) {
    double[] a = front.data;
    int r0 = p * front.stride + p;
    int r1 = r0 + front.stride;
    int r2 = r1 + front.stride;
    int r3 = r2 + front.stride;
    double d0 = 1 / Math.sqrt(a[r0]);
    double u01 = a[r0 + 1] * d0;
    double u02 = a[r0 + 2] * d0;
    double u03 = a[r0 + 3] * d0;
    double d1 = 1 / Math.sqrt(a[r1 + 1] - u01 * u01);
    double u12 = (a[r1 + 2] - u01 * u02) * d1;
    double u13 = (a[r1 + 3] - u01 * u03) * d1;
    double d2 = 1 / Math.sqrt(a[r2 + 2] - u02 * u02 - u12 * u12);
    double u23 = (a[r2 + 3] - u02 * u03 - u12 * u13) * d2;
    a[r0] = d0;
    a[r0 + 1] = u01;
    a[r0 + 2] = u02;
    a[r0 + 3] = u03;
    a[r1 + 1] = d1;
    a[r1 + 2] = u12;
    a[r1 + 3] = u13;
    a[r2 + 2] = d2;
    a[r2 + 3] = u23;
    a[r3 + 3] = 1 / Math.sqrt(a[r3 + 3] - u03 * u03 - u13 * u13 - u23 * u23);
  }

  private void requirePivots(int[] names, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      double reciprocalRoot = front.data[i * front.stride + i];
      // A negative pivot has left NaN, which fails the comparison too.
      if (!(diagonal[names[offset + i]] * reciprocalRoot * reciprocalRoot < 1 / NOISE)) {
        throw new SingularMatrixException(
            "The matrix is not positive definite at unknown " + names[offset + i]);
      }
    }
  }

  private void push(int f, int from, int size) {
    if (from == size) {
      return;
    }
    waiting[waitingCount++] = f;
    stack = Capacity.extend(stack, stackTop + (size - from) * (size - from + 1) / 2);
    for (int i = from; i < size; i++) {
      System.arraycopy(front.data, i * front.stride + i, stack, stackTop, size - i);
      stackTop += size - i;
    }
  }
}
