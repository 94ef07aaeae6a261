package org.hpbench.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Random element matrices on a pattern, with shuffled rows, random signs and an unused row. */
final class RandomSystem {
  enum Values {
    DEFINITE,
    INDEFINITE,
    /** Skew-symmetric, plus a thousandth of a definite matrix. */
    ADVECTIVE,
    UNSYMMETRIC,
    /** Unsymmetric, with a zero on the diagonal at every third unknown. */
    CONSTRAINED,
    /** Unsymmetric, with rounding noise on the diagonal at every third unknown. */
    NOISY;

    SparseSolver.Kind kind() {
      return this == DEFINITE ? SparseSolver.Kind.POSITIVE_DEFINITE : SparseSolver.Kind.GENERAL;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Elements are never compared.
  private record Element(int[] unknowns, Matrix matrix) {}

  final ElementSystem system = new ElementSystem();
  private final List<Element> unscaled = new ArrayList<>();

  RandomSystem(Meshes.Pattern pattern, Values values, Random random) {
    this(pattern, values, random, u -> 1);
  }

  /** Only {@link #system} has its rows and columns multiplied by {@code scale}. */
  RandomSystem(Meshes.Pattern pattern, Values values, Random random, IntToDoubleFunction scale) {
    int[] sizes = pattern.sizes();
    int[] first = Arrays.stream(sizes).map(system::addBlock).toArray();
    for (int[] blocks : pattern.elements()) {
      int[] unknowns =
          Arrays.stream(blocks)
              .flatMap(b -> IntStream.range(first[b], first[b] + sizes[b]))
              .toArray();
      int n = unknowns.length;
      Matrix matrix = element(values, unknowns, random);
      unscaled.add(new Element(unknowns, matrix));
      List<Integer> shuffled = new ArrayList<>(IntStream.rangeClosed(0, n).boxed().toList());
      Collections.shuffle(shuffled, random);
      int[] rows = shuffled.stream().mapToInt(Integer::intValue).toArray();
      double[] signs = random.doubles(n, -1, 1).map(Math::signum).toArray();
      Matrix given = new Matrix(n + 1, n + 1);
      Arrays.fill(given.data(), Double.NaN);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double factor = scale.applyAsDouble(unknowns[i]) * scale.applyAsDouble(unknowns[j]);
          given.set(rows[i], rows[j], signs[i] * signs[j] * factor * matrix.get(i, j));
        }
      }
      system.beginElement(given);
      int offset = 0;
      for (int b : blocks) {
        system.addBlockToElement(first[b], rows, signs, offset);
        offset += sizes[b];
      }
    }
  }

  DMatrixRMaj assembled() {
    DMatrixRMaj a = new DMatrixRMaj(system.unknowns(), system.unknowns());
    for (Element e : unscaled) {
      for (int i = 0; i < e.unknowns.length; i++) {
        for (int j = 0; j < e.unknowns.length; j++) {
          a.add(e.unknowns[i], e.unknowns[j], e.matrix.get(i, j));
        }
      }
    }
    return a;
  }

  double[] times(double[] x, boolean transposed) {
    double[] y = new double[x.length];
    for (Element e : unscaled) {
      for (int i = 0; i < e.unknowns.length; i++) {
        for (int j = 0; j < e.unknowns.length; j++) {
          y[e.unknowns[i]] +=
              (transposed ? e.matrix.get(j, i) : e.matrix.get(i, j)) * x[e.unknowns[j]];
        }
      }
    }
    return y;
  }

  private static Matrix element(Values values, int[] unknowns, Random random) {
    int n = unknowns.length;
    Matrix a = Dense.random(n, n, random);
    Matrix definite = a.timesTransposed(a);
    for (int i = 0; i < n; i++) {
      definite.add(i, i, 0.1);
    }
    switch (values) {
      case DEFINITE -> a = definite;
      case INDEFINITE -> a.addScaled(1, a.transposed());
      case ADVECTIVE -> {
        a.addScaled(-1, a.transposed());
        a.addScaled(1e-3, definite);
      }
      case UNSYMMETRIC -> {}
      case CONSTRAINED, NOISY -> {
        for (int i = 0; i < n; i++) {
          if (unknowns[i] % 3 == 2) {
            a.set(i, i, values == Values.NOISY ? 1e-17 * a.get(i, i) : 0);
          }
        }
      }
    }
    return a;
  }
}
