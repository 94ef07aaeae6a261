package org.hpbench.strategy.nlp;

import java.util.Arrays;
import java.util.Objects;

/**
 * The continuous mesh design problem of Patra and Gupta, equations (10) to (16) of Mitchell and
 * McClain's survey: the cheapest real levels and degrees whose predicted error meets a target.
 *
 * <p>The program is convex in the levels and the logarithms of the degrees. It is solved through
 * its dual, with one multiplier for the error and minimum cuts for the neighbour constraints, to a
 * relative 1e-6 in cost or better. Constraints hold up to rounding errors.
 *
 * <p>Where degreeRate = costExponent * levelRate, level and degree buy accuracy at the same price
 * and the optimum is not unique. The degree then stays as near the current one as it can. The
 * numbering of the elements has no say in this, so mirror images agree up to rounding errors, which
 * such a tie can amplify to about 1e-6.
 */
public final class MeshProgram {
  private final ElementModel[] models;
  private int[] ends = new int[16];
  private int endCount;

  /** Every one of the elements must be set before {@link #solve}. */
  public MeshProgram(int elements) {
    if (elements < 0) {
      throw new IllegalArgumentException("negative number of elements: " + elements);
    }
    models = new ElementModel[elements];
  }

  /**
   * Gives the element a real level L in [lowestLevel, highestLevel] and a real degree P in
   * [lowestDegree, highestDegree]. It costs 2^(L - level) P^costExponent, and its squared error is
   * errorSquare 2^(-levelRate (L - level)) (degree / P)^degreeRate.
   *
   * <p>The error and the rates are finite and may be zero, but not negative. The current level lies
   * within its bounds; the current degree need not. Degrees are at least 1.
   */
  public void setElement(
      int element,
      int level,
      int degree,
      double errorSquare,
      double levelRate,
      double degreeRate,
      int lowestLevel,
      int highestLevel,
      int lowestDegree,
      int highestDegree) {
    requireMagnitude("errorSquare", errorSquare);
    requireMagnitude("levelRate", levelRate);
    requireMagnitude("degreeRate", degreeRate);
    if (level < lowestLevel || level > highestLevel) {
      throw new IllegalArgumentException(
          "level " + level + " is outside [" + lowestLevel + ", " + highestLevel + "]");
    }
    if (degree < 1 || lowestDegree < 1 || lowestDegree > highestDegree) {
      throw new IllegalArgumentException(
          "bad degree " + degree + " or bounds [" + lowestDegree + ", " + highestDegree + "]");
    }
    models[element] =
        new ElementModel(
            level,
            degree,
            Math.log(errorSquare),
            levelRate,
            degreeRate,
            lowestLevel,
            highestLevel,
            lowestDegree,
            highestDegree);
  }

  /** Requires |L(first) - L(second)| ≤ 1, which the current levels must satisfy. */
  public void addNeighbours(int first, int second) {
    if (endCount == ends.length) {
      ends = Arrays.copyOf(ends, 2 * endCount);
    }
    ends[endCount] = Objects.checkIndex(first, models.length);
    ends[endCount + 1] = Objects.checkIndex(second, models.length);
    endCount += 2;
  }

  /**
   * Minimises the total cost subject to: sum of squared errors ≤ targetSquare.
   *
   * <p>If no point within the constraints meets the target, the result is not {@linkplain
   * Optimum#isFeasible feasible}, and is the optimum for the target {@code least achievable error
   * square + targetSquare}. The elements that hold the error up then go to their bounds, while the
   * others are refined only as far as the target warrants. A target that is barely feasible gets no
   * such relief, and takes nearly every element to its bounds.
   *
   * @param costExponent positive: 2 in two dimensions, 1 in one
   * @param checkpoint called every few milliseconds; if it throws, the program can be solved again
   */
  public Optimum solve(double costExponent, double targetSquare, Runnable checkpoint) {
    if (!(costExponent > 0 && Double.isFinite(costExponent))) {
      throw new IllegalArgumentException("costExponent must be positive: " + costExponent);
    }
    requireMagnitude("targetSquare", targetSquare);
    for (int e = 0; e < models.length; e++) {
      if (models[e] == null) {
        throw new IllegalStateException("element " + e + " is not set");
      }
    }
    for (int k = 0; k < endCount; k += 2) {
      if (Math.abs(models[ends[k]].level() - models[ends[k + 1]].level()) > 1) {
        throw new IllegalStateException(
            "neighbours " + ends[k] + " and " + ends[k + 1] + " are more than one level apart");
      }
    }
    Graph graph = new Graph(models.length, Arrays.copyOf(ends, endCount));
    return new MultiplierSearch(models, graph, costExponent, new Pacer(checkpoint))
        .solve(targetSquare);
  }

  private static void requireMagnitude(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and not negative: " + value);
    }
  }

  /** The real levels and degrees, with their total cost and total squared error. */
  public static final class Optimum {
    private final double[] level;
    private final double[] degree;
    private final double cost;
    private final double errorSquare;
    private final boolean feasible;

    Optimum(double[] level, double[] degree, double cost, double errorSquare, boolean feasible) {
      this.level = level;
      this.degree = degree;
      this.cost = cost;
      this.errorSquare = errorSquare;
      this.feasible = feasible;
    }

    public double level(int e) {
      return level[e];
    }

    public double degree(int e) {
      return degree[e];
    }

    public double cost() {
      return cost;
    }

    public double errorSquare() {
      return errorSquare;
    }

    /** False if the target was out of reach and was relaxed; see {@link MeshProgram#solve}. */
    public boolean isFeasible() {
      return feasible;
    }
  }
}
