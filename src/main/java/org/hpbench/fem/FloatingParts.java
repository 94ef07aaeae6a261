package org.hpbench.fem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hpbench.basis.Sampling;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a mesh on which a symmetric scalar problem has only Neumann data, so that its matrix
 * has the constants as its null space. The solution with mean zero takes three steps.
 *
 * <ol>
 *   <li>A constant is taken from the source, so that the loads sum to zero. It is the Lagrange
 *       multiplier of the mean, and for compatible data only the error of quadrature.
 *   <li>One vertex gets a spring, which makes the matrix definite. Balanced loads leave it slack.
 *   <li>The mean is taken from the solution.
 * </ol>
 */
public final class FloatingParts {
  private final Element[] elements;
  private final int[] parts;
  private final int corners;

  /** By element of a floating part, the integrals of its shape functions. */
  private final double[][] integrals;

  private final double[] measures;
  private final double[] meanSources;

  /** Null if every part is anchored. */
  static @Nullable FloatingParts of(Mesh mesh, Element[] elements, boolean isContinuous) {
    int[] parts =
        ConnectedParts.unanchored(
            mesh,
            isContinuous,
            e ->
                elements[e].dirichletSides() != 0
                    || !elements[e].form().ignoresConstants()
                    || !elements[e].form().isEnergy());
    return ConnectedParts.count(parts) == 0 ? null : new FloatingParts(mesh, elements, parts);
  }

  private FloatingParts(Mesh mesh, Element[] elements, int[] parts) {
    this.elements = elements;
    this.parts = parts;
    corners = mesh.reference().sides();
    int count = ConnectedParts.count(parts);
    integrals = new double[elements.length][];
    measures = new double[count];
    meanSources = new double[count];
    double[][] work = new double[2][Sampling.CAPACITY];
    for (int e = 0; e < elements.length; e++) {
      int part = parts[e];
      if (part != ConnectedParts.ANCHORED) {
        integrals[e] = integrate(elements[e], work);
        double[] load = load(e);
        for (int corner = 0; corner < corners; corner++) {
          measures[part] += integrals[e][corner];
          meanSources[part] += load[corner];
        }
      }
    }
    Arrays.setAll(meanSources, part -> meanSources[part] / measures[part]);
  }

  private static double[] integrate(Element element, double[][] work) {
    Cell cell = element.cell();
    int degree = element.degree();
    Sampling rule = cell.reference().gauss(degree + 1);
    for (int q = 0; q < rule.size(); q++) {
      work[0][q] = rule.weight(q) * cell.measure(rule.xi(q), rule.eta(q));
    }
    double[] modes = new double[cell.reference().size(degree)];
    rule.accumulate(work[0], degree, modes, work[1]);
    double[] integrals = new double[modes.length];
    cell.reference().shapes().expansion(0, degree).addMoments(modes, integrals, 0, 1);
    return integrals;
  }

  private double[] load(int e) {
    double[] load = new double[elements[e].form().size(elements[e].degree())];
    elements[e].load(1, elements[e].degree(), load);
    return load;
  }

  /** An element's load, less its share of what its part's loads sum to. */
  public double[] balancedLoad(int e) {
    double[] load = load(e);
    for (int k = 0; floats(e) && k < load.length; k++) {
      load[k] -= meanSources[parts[e]] * integrals[e][k];
    }
    return load;
  }

  private boolean floats(int e) {
    return parts[e] != ConnectedParts.ANCHORED;
  }

  /**
   * Each part's elements. The spring belongs on the stiffest, since a good conductor that hung from
   * a poor one would be held by rounding errors alone.
   */
  public List<int[]> stiffestFirst() {
    return IntStream.range(0, parts.length)
        .filter(this::floats)
        .boxed()
        .sorted(Comparator.comparingDouble(e -> -spring(e)))
        .collect(Collectors.groupingBy(e -> parts[e], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(part -> part.stream().mapToInt(e -> e).toArray())
        .toList();
  }

  /** A stiffness like that of the element itself. */
  public double spring(int e) {
    return elements[e].form().vertexStiffness();
  }

  /** Shifts the solution on each part to mean zero, and tells it of the parts. */
  public void centre(Solution.Builder solution) {
    double[] u = solution.coefficients();
    double[] sums = new double[measures.length];
    for (int e = 0; e < parts.length; e++) {
      for (int k = 0; floats(e) && k < integrals[e].length; k++) {
        sums[parts[e]] += integrals[e][k] * u[solution.offset(e) + k];
      }
    }
    for (int e = 0; e < parts.length; e++) {
      for (int corner = 0; floats(e) && corner < corners; corner++) {
        u[solution.offset(e) + corner] -= sums[parts[e]] / measures[parts[e]];
      }
    }
    solution.setFloatingParts(parts);
  }
}
