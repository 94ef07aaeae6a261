package org.hpbench.linalg;

/**
 * One element of a system, unknown by unknown. It adds {@code sign[i] * sign[j] * values[row[i] *
 * stride + row[j]]} to the entry ({@code unknown[i]}, {@code unknown[j]}).
 */
final class ElementView {
  int size;
  int stride;
  double[] values = new double[0];
  int[] unknown = new int[0];
  int[] row = new int[0];
  double[] sign = new double[0];

  void load(ElementSystem system, int element) {
    begin(system.matrix(element));
    for (int m = system.memberStart[element]; m < system.memberStart[element + 1]; m++) {
      append(system, m);
    }
  }

  double entry(int i, int j) {
    return sign[i] * sign[j] * values[row[i] * stride + row[j]];
  }

  private void begin(Matrix matrix) {
    values = matrix.data();
    stride = matrix.columns();
    size = 0;
  }

  private void append(ElementSystem system, int member) {
    int block = system.memberBlock[member];
    int first = system.blockStart[block];
    int end = size + system.blockStart[block + 1] - first;
    if (end > unknown.length) {
      unknown = Capacity.extend(unknown, end);
      row = Capacity.extend(row, end);
      sign = Capacity.extend(sign, end);
    }
    int source = system.memberRows[member];
    for (int i = size; i < end; i++) {
      int signedRow = system.signedRows[source++];
      unknown[i] = first++;
      row[i] = signedRow >> 1;
      sign[i] = 1 - 2 * (signedRow & 1);
    }
    size = end;
  }
}
