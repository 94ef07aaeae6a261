package org.hpbench.linalg;

/**
 * The multifrontal LU factorisation of an equilibrated matrix. Rows and columns for which a front
 * has no stable pivot are delayed: they go to its parent with the Schur complement.
 */
final class FrontalLu implements Factors {
  private final WorkMeter meter;
  private final Equilibration scaling;
  private final PivotedFront front;
  private final TriangularFactor upper = new TriangularFactor();
  private final TriangularFactor lowerTransposed = new TriangularFactor();
  private final ElementView element = new ElementView();
  private final Tiles pivotRows = new Tiles();
  private int n;

  // The row and the column of each pivot.
  private int[] pivotRow = new int[0];
  private int[] pivotColumn = new int[0];
  private int pivotCount;

  /** Each unknown's row and column in the current front, unless it was delayed. */
  private int[] position = new int[0];

  private int[] targets = new int[0];
  private double[] columnFactors = new double[0];
  private double[] first = new double[0];
  private double[] second = new double[0];

  // The Schur complements that wait for their parents, each with its delayed part in front.
  private double[] stack = new double[0];
  private int stackTop;
  private int[] waiting = new int[0];
  private int waitingCount;
  private int[] delayed = new int[0];
  private int[] delayedRows = new int[0];
  private int[] delayedColumns = new int[0];
  private int delayedTop;

  FrontalLu(RankUpdate kernel, WorkMeter meter, Equilibration scaling) {
    this.meter = meter;
    this.scaling = scaling;
    front = new PivotedFront(new BlockSteps(kernel, meter));
  }

  void factor(ElementSystem system, FrontTree tree) {
    n = system.unknowns();
    upper.clear(tree.fronts);
    lowerTransposed.clear(tree.fronts);
    position = Capacity.atLeast(position, n);
    pivotRow = Capacity.atLeast(pivotRow, n);
    pivotColumn = Capacity.atLeast(pivotColumn, n);
    waiting = Capacity.atLeast(waiting, tree.fronts);
    delayed = Capacity.atLeast(delayed, tree.fronts);
    pivotCount = 0;
    stackTop = 0;
    waitingCount = 0;
    delayedTop = 0;
    for (int f = 0; f < tree.fronts; f++) {
      int summed = assemble(system, tree, f);
      int size = summed + tree.boundary[f];
      int pivots = front.eliminate();
      if (pivots < summed && summed == size) {
        throw new SingularMatrixException(
            "The matrix is singular: unknown " + front.columnNames[pivots] + " has no pivot");
      }
      pivotRows.pack(front.matrix, 0, 0, pivots, size);
      upper.append(pivotRows, 0, pivots, size, front.columnNames, 0);
      pivotRows.pack(front.lower, 0, 0, pivots, size);
      lowerTransposed.append(pivotRows, 0, pivots, size, front.rowNames, 0);
      System.arraycopy(front.rowNames, 0, pivotRow, pivotCount, pivots);
      System.arraycopy(front.columnNames, 0, pivotColumn, pivotCount, pivots);
      pivotCount += pivots;
      if (pivots < size) {
        push(f, pivots, summed, size);
      }
      meter.add(WorkMeter.VISIT + 40L * size * size);
    }
  }

  @Override
  public void solve(double[] x, boolean transposed) {
    first = Capacity.atLeast(first, n);
    second = Capacity.atLeast(second, n);
    System.arraycopy(x, 0, first, 0, n);
    (transposed ? upper : lowerTransposed).forward(first);
    int[] from = transposed ? pivotColumn : pivotRow;
    int[] to = transposed ? pivotRow : pivotColumn;
    for (int p = 0; p < n; p++) {
      second[to[p]] = first[from[p]];
    }
    (transposed ? lowerTransposed : upper).backward(second);
    System.arraycopy(second, 0, x, 0, n);
  }

  /** Lays out own pivots, delayed ones and the boundary; returns where the boundary starts. */
  private int assemble(ElementSystem system, FrontTree tree, int f) {
    int own = tree.pivots[f];
    int late = 0;
    for (int c = 1; c <= tree.children[f]; c++) {
      late += delayed[waiting[waitingCount - c]];
    }
    int size = own + late + tree.boundary[f];
    front.reset(size, own + late);
    targets = Capacity.atLeast(targets, size);
    columnFactors = Capacity.atLeast(columnFactors, size);
    for (int i = 0; i < size - late; i++) {
      int unknown = tree.unknowns[tree.unknownStart[f] + i];
      int at = i < own ? i : i + late;
      position[unknown] = at;
      front.rowNames[at] = unknown;
      front.columnNames[at] = unknown;
    }
    delayedTop -= late;
    System.arraycopy(delayedRows, delayedTop, front.rowNames, own, late);
    System.arraycopy(delayedColumns, delayedTop, front.columnNames, own, late);
    for (int e = tree.firstElement[f]; e >= 0; e = tree.nextElement[e]) {
      element.load(system, e);
      addElement();
    }
    for (int c = 0, at = own + late; c < tree.children[f]; c++) {
      int child = waiting[--waitingCount];
      at -= delayed[child];
      addChild(tree, child, at);
    }
    return own + late;
  }

  private void addElement() {
    int size = element.size;
    int[] row = element.row;
    double[] a = front.matrix.data;
    for (int j = 0; j < size; j++) {
      targets[j] = position[element.unknown[j]];
      columnFactors[j] = element.sign[j] * scaling.column[element.unknown[j]];
    }
    for (int i = 0; i < size; i++) {
      int target = targets[i] * front.matrix.stride;
      int source = row[i] * element.stride;
      double rowFactor = element.sign[i] * scaling.row[element.unknown[i]];
      for (int j = 0; j < size; j++) {
        a[target + targets[j]] += rowFactor * element.values[source + row[j]] * columnFactors[j];
      }
    }
  }

  private void addChild(FrontTree tree, int child, int delayedAt) {
    int late = delayed[child];
    int size = late + tree.boundary[child];
    int names = tree.unknownStart[child] + tree.pivots[child] - late;
    for (int j = 0; j < size; j++) {
      targets[j] = j < late ? delayedAt + j : position[tree.unknowns[names + j]];
    }
    stackTop -= size * size;
    double[] a = front.matrix.data;
    for (int i = 0; i < size; i++) {
      int target = targets[i] * front.matrix.stride;
      int source = stackTop + i * size;
      for (int j = 0; j < size; j++) {
        a[target + targets[j]] += stack[source + j];
      }
    }
  }

  private void push(int f, int pivots, int summed, int size) {
    int late = summed - pivots;
    int rest = size - pivots;
    waiting[waitingCount++] = f;
    delayed[f] = late;
    delayedRows = Capacity.extend(delayedRows, delayedTop + late);
    delayedColumns = Capacity.extend(delayedColumns, delayedTop + late);
    System.arraycopy(front.rowNames, pivots, delayedRows, delayedTop, late);
    System.arraycopy(front.columnNames, pivots, delayedColumns, delayedTop, late);
    delayedTop += late;
    stack = Capacity.extend(stack, stackTop + rest * rest);
    for (int i = pivots; i < size; i++) {
      System.arraycopy(front.matrix.data, i * front.matrix.stride + pivots, stack, stackTop, rest);
      stackTop += rest;
    }
  }
}
