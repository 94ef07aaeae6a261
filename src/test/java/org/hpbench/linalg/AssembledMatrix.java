package org.hpbench.linalg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The upper triangle of a symmetric system, by columns with sorted rows. */
final class AssembledMatrix {
  private final int n;
  private final int[] start;
  private int[] rows = new int[0];
  private double[] values = new double[0];

  AssembledMatrix(ElementSystem system) {
    n = system.unknowns();
    start = new int[n + 1];
    Incidence incidence = new Incidence();
    incidence.build(system);
    ElementView element = new ElementView();
    for (int b = 0; b < system.blocks; b++) {
      for (int u = system.blockStart[b]; u < system.blockStart[b + 1]; u++) {
        Map<Integer, Double> column = new TreeMap<>();
        for (int at = incidence.start[b]; at < incidence.start[b + 1]; at++) {
          element.load(system, incidence.element[at]);
          addColumn(element, u, column);
        }
        append(u, column);
      }
    }
  }

  private static void addColumn(ElementView element, int u, Map<Integer, Double> column) {
    int j = 0;
    while (element.unknown[j] != u) {
      j++;
    }
    for (int i = 0; i < element.size; i++) {
      if (element.unknown[i] <= u) {
        column.merge(element.unknown[i], element.entry(i, j), Double::sum);
      }
    }
  }

  private void append(int u, Map<Integer, Double> column) {
    int at = start[u];
    start[u + 1] = at + column.size();
    rows = Capacity.extend(rows, start[u + 1]);
    values = Capacity.extend(values, start[u + 1]);
    for (Map.Entry<Integer, Double> entry : column.entrySet()) {
      rows[at] = entry.getKey();
      values[at++] = entry.getValue();
    }
  }

  double[] times(double[] x) {
    double[] y = new double[n];
    for (int j = 0; j < n; j++) {
      for (int at = start[j]; at < start[j + 1]; at++) {
        y[rows[at]] += values[at] * x[j];
        y[j] += rows[at] == j ? 0 : values[at] * x[rows[at]];
      }
    }
    return y;
  }

  /** Writes the order, the column starts, the rows, the values and b, in native byte order. */
  void write(Path file, double[] b) throws IOException {
    int entries = start[n];
    ByteBuffer bytes = ByteBuffer.allocate(4 * (n + 2 + entries) + 8 * (entries + n));
    bytes.order(ByteOrder.nativeOrder());
    bytes.asIntBuffer().put(n).put(start).put(rows, 0, entries);
    bytes.position(4 * (n + 2 + entries)).asDoubleBuffer().put(values, 0, entries).put(b);
    Files.write(file, bytes.array());
  }
}
