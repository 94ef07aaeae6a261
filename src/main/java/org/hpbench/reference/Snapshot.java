package org.hpbench.reference;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Quad;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Triangle;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;

/** A solution as plain, immutable data: its forest, and each element's degree and coefficients. */
final class Snapshot {
  private static final List<ReferenceCell> CELLS = List.of(Interval.CELL, Triangle.CELL, Quad.CELL);

  private final ReferenceCell reference;
  private final int components;
  private final Forest forest;
  private final byte[] degrees;
  private final int[] offsets;
  private final double[] coefficients;

  private Snapshot(
      ReferenceCell reference,
      int components,
      Forest forest,
      byte[] degrees,
      double[] coefficients) {
    this.reference = reference;
    this.components = components;
    this.forest = forest;
    this.degrees = degrees;
    this.coefficients = coefficients;
    offsets = new int[degrees.length];
    for (int e = 1; e < degrees.length; e++) {
      offsets[e] = offsets[e - 1] + reference.size(degrees[e - 1]) * components;
    }
  }

  /** The solution's mesh must come from the initial one by cuts through the middle. */
  static Snapshot of(Solution solution, Mesh initial) {
    Mesh mesh = solution.mesh();
    byte[] degrees = new byte[mesh.size()];
    for (int e = 0; e < degrees.length; e++) {
      degrees[e] = (byte) mesh.degree(e);
    }
    Forest forest = Objects.requireNonNull(Forest.of(mesh, initial));
    return new Snapshot(
        mesh.reference(), solution.components(), forest, degrees, solution.coefficients());
  }

  static Snapshot zero(Mesh initial, int components) {
    byte[] axes = new byte[initial.size()];
    byte[] degrees = new byte[initial.size()];
    Arrays.fill(axes, (byte) Forest.LEAF);
    Arrays.fill(degrees, (byte) 1);
    double[] zeros = new double[initial.size() * initial.reference().size(1) * components];
    return new Snapshot(initial.reference(), components, new Forest(axes), degrees, zeros);
  }

  /** Whether it has the shape of a function on this initial mesh. */
  boolean fits(Mesh initial, int componentCount) {
    return reference == initial.reference()
        && components == componentCount
        && forest.rootCount() == initial.size();
  }

  Forest forest() {
    return forest;
  }

  int degree(int element) {
    return degrees[element];
  }

  /** Those of the shape functions, with the components interleaved. */
  double[] coefficients(int element) {
    int size = reference.size(degrees[element]) * components;
    return Arrays.copyOfRange(coefficients, offsets[element], offsets[element] + size);
  }

  Modes modes(int element, EnergyProduct energy) {
    return energy.modes(degree(element), coefficients(element));
  }

  void write(DataOutputStream out) throws IOException {
    out.writeByte(CELLS.indexOf(reference));
    out.writeByte(components);
    out.writeInt(forest.size());
    for (int node = 0; node < forest.size(); node++) {
      out.writeByte(forest.axis(node));
    }
    out.write(degrees);
    out.writeInt(coefficients.length);
    for (double coefficient : coefficients) {
      out.writeDouble(coefficient);
    }
  }

  /** Trusts its input, whose checksum the caller has verified. */
  static Snapshot read(DataInputStream in) throws IOException {
    ReferenceCell reference = CELLS.get(in.readByte());
    int components = in.readByte();
    Forest forest = new Forest(in.readNBytes(in.readInt()));
    byte[] degrees = in.readNBytes(forest.elementCount());
    double[] coefficients = new double[in.readInt()];
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = in.readDouble();
    }
    return new Snapshot(reference, components, forest, degrees, coefficients);
  }
}
