package org.hpbench.linalg;

/** A small dense matrix, row-major and mutable. Either dimension may be zero. */
public final class Matrix {
  /** Below this many multiplications, copying into tiles costs more than the kernel saves. */
  private static final long SMALL_PRODUCT = 4096;

  private final int rows;
  private final int columns;
  private final double[] data;

  /** Creates a zero matrix. */
  public Matrix(int rows, int columns) {
    if (rows < 0 || columns < 0) {
      throw new IllegalArgumentException("A matrix cannot be " + rows + " x " + columns);
    }
    this.rows = rows;
    this.columns = columns;
    this.data = new double[Math.multiplyExact(rows, columns)];
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Returns the backing array, in which entry (i, j) is at {@code i * columns() + j}. */
  public double[] data() {
    return data;
  }

  public double get(int i, int j) {
    return data[i * columns + j];
  }

  public void set(int i, int j, double v) {
    data[i * columns + j] = v;
  }

  public void add(int i, int j, double v) {
    data[i * columns + j] += v;
  }

  /** Returns a copy of the given rows and columns, in the given order. */
  public Matrix select(int[] rows, int[] columns) {
    Matrix result = new Matrix(rows.length, columns.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        result.set(i, j, get(rows[i], columns[j]));
      }
    }
    return result;
  }

  public Matrix transposed() {
    Matrix result = new Matrix(columns, rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        result.data[j * rows + i] = data[i * columns + j];
      }
    }
    return result;
  }

  /** Returns A B. */
  public Matrix times(Matrix b) {
    requireFit(columns == b.rows, "multiply", b);
    if ((long) data.length * b.columns < SMALL_PRODUCT) {
      return rowProducts(b.transposed());
    }
    return timesTiles(b.tiles(), b.columns);
  }

  /** Returns A B<sup>T</sup>. */
  public Matrix timesTransposed(Matrix b) {
    requireFit(columns == b.columns, "multiply by the transpose", b);
    return (long) data.length * b.rows < SMALL_PRODUCT
        ? rowProducts(b)
        : timesTiles(b.transposedTiles(), b.rows);
  }

  /** Adds {@code factor} B to this matrix. */
  public void addScaled(double factor, Matrix b) {
    requireFit(rows == b.rows && columns == b.columns, "add", b);
    for (int k = 0; k < data.length; k++) {
      data[k] += factor * b.data[k];
    }
  }

  /** Adds (B - Bᵀ) / 2 to this matrix. */
  public void addSkewPart(Matrix b) {
    addScaled(0.5, b);
    addScaled(-0.5, b.transposed());
  }

  /** Sets y = A x. The two ranges must not overlap. */
  public void multiply(double[] x, int xOffset, double[] y, int yOffset) {
    for (int i = 0; i < rows; i++) {
      y[yOffset + i] = 0;
    }
    multiplyAdd(1, x, xOffset, y, yOffset);
  }

  /** Returns the product of the first entries of a row with as many of x. */
  public double rowTimes(int row, double[] x, int offset, int length) {
    int start = row * columns;
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j + 1 < length; j += 2) {
      even += data[start + j] * x[offset + j];
      odd += data[start + j + 1] * x[offset + j + 1];
    }
    return j < length ? even + odd + data[start + j] * x[offset + j] : even + odd;
  }

  /** Adds {@code factor} A x to y. The two ranges must not overlap. */
  public void multiplyAdd(double factor, double[] x, int xOffset, double[] y, int yOffset) {
    double[] a = data;
    int n = columns;
    int i = 0;
    // Four independent sums hide the latency of an addition and share the loads of x.
    for (; i + 4 <= rows; i += 4) {
      int r0 = i * n;
      int r1 = r0 + n;
      int r2 = r1 + n;
      int r3 = r2 + n;
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = 0; j < n; j++) {
        double xj = x[xOffset + j];
        s0 += a[r0 + j] * xj;
        s1 += a[r1 + j] * xj;
        s2 += a[r2 + j] * xj;
        s3 += a[r3 + j] * xj;
      }
      y[yOffset + i] += factor * s0;
      y[yOffset + i + 1] += factor * s1;
      y[yOffset + i + 2] += factor * s2;
      y[yOffset + i + 3] += factor * s3;
    }
    for (; i < rows; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += a[i * n + j] * x[xOffset + j];
      }
      y[yOffset + i] += factor * sum;
    }
  }

  /**
   * Returns x<sup>T</sup> A x for a symmetric A, of which only the lower triangle is read. Rounding
   * can make the result slightly negative when A is only semidefinite.
   */
  public double quadraticForm(double[] x, int offset) {
    double[] a = data;
    int n = columns;
    int i = rows & 1;
    double total = i == 0 ? 0 : a[0] * x[offset] * x[offset];
    for (; i < rows; i += 2) {
      int r0 = i * n;
      int r1 = r0 + n;
      double s0 = 0;
      double s1 = 0;
      for (int j = 0; j < i; j++) {
        double xj = x[offset + j];
        s0 += a[r0 + j] * xj;
        s1 += a[r1 + j] * xj;
      }
      double x0 = x[offset + i];
      double x1 = x[offset + i + 1];
      total += x0 * (2 * s0 + a[r0 + i] * x0);
      total += x1 * (2 * (s1 + a[r1 + i] * x0) + a[r1 + i + 1] * x1);
    }
    return total;
  }

  /**
   * Returns the inverse, whose accuracy does not depend on how rows and columns are scaled.
   *
   * @throws SingularMatrixException if a pivot is lost in rounding or an entry is not finite
   */
  public Matrix inverse() {
    if (rows != columns) {
      throw new IllegalArgumentException("Cannot invert a " + rows + " x " + columns + " matrix");
    }
    return DenseInverse.of(this);
  }

  private Matrix rowProducts(Matrix b) {
    Matrix result = new Matrix(rows, b.rows);
    for (int i = 0; i < rows; i++) {
      b.multiplyAdd(1, data, i * columns, result.data, i * b.rows);
    }
    return result;
  }

  private Matrix timesTiles(Tiles right, int width) {
    Tiles negated = new Tiles();
    negated.reset(rows, width);
    Kernel.UPDATE.subtract(negated, transposedTiles(), right, 0, rows, width, 0, columns, false);
    Matrix result = new Matrix(rows, width);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j++) {
        result.data[i * width + j] -= negated.data[negated.column(j) + i * Tiles.WIDTH];
      }
    }
    return result;
  }

  private Tiles tiles() {
    Tiles tiles = new Tiles();
    tiles.pack(data, 0, columns, 1, rows, columns);
    return tiles;
  }

  private Tiles transposedTiles() {
    Tiles tiles = new Tiles();
    tiles.pack(data, 0, 1, columns, columns, rows);
    return tiles;
  }

  private void requireFit(boolean fits, String operation, Matrix b) {
    if (!fits) {
      throw new IllegalArgumentException(
          "Cannot %s: %d x %d and %d x %d".formatted(operation, rows, columns, b.rows, b.columns));
    }
  }
}
