package org.hpbench.strategy.nlp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A program as plain data, evaluated straight from its definition. */
record Instance(List<Cell> cells, List<int[]> pairs, double costExponent) {
  record Cell(
      int level,
      int degree,
      double errorSquare,
      double levelRate,
      double degreeRate,
      int lowestLevel,
      int highestLevel,
      int lowestDegree,
      int highestDegree) {
    static Cell usual(int level, int degree, double errorSquare, double r, double s) {
      return new Cell(
          level,
          degree,
          errorSquare,
          r,
          s,
          level - 1,
          level + 5,
          Math.max(1, degree - 1),
          degree + 2);
    }

    double cost(double l, double p, double costExponent) {
      return Math.pow(2, l - level) * Math.pow(p, costExponent);
    }

    double error(double l, double p) {
      return errorSquare * Math.pow(2, -levelRate * (l - level)) * Math.pow(degree / p, degreeRate);
    }
  }

  /** Up to 14 elements with uneven windows. Degenerate ones have zeros and ties among the rates. */
  static Instance random(long seed, boolean degenerate) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = 2 + random.nextInt(13);
    double c = 1 + random.nextInt(2);
    List<Cell> cells = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    int level = 10;
    for (int e = 0; e < size; e++) {
      level += random.nextInt(3) - 1;
      int p = 1 + random.nextInt(5);
      double error = Math.pow(10, -6 * random.nextDouble());
      double r = 0.3 + 3 * random.nextDouble();
      double s = 8 * random.nextDouble();
      switch (degenerate ? random.nextInt(7) : -1) {
        case 0 -> r = 0;
        case 1 -> s = 0;
        case 2 -> error = e == 0 ? error : 0;
        case 3, 4, 5 -> s = c * r;
        default -> {}
      }
      int low = level - 1 - random.nextInt(2);
      int high = level + 2 + random.nextInt(5);
      cells.add(new Cell(level, p, error, r, s, low, high, Math.max(1, p - 1), p + 2));
      for (int other = 0; other < e; other++) {
        if (other == e - 1
            || (Math.abs(cells.get(other).level() - level) <= 1 && random.nextInt(5) == 0)) {
          pairs.add(new int[] {other, e});
        }
      }
    }
    return new Instance(cells, pairs, c);
  }

  /**
   * A cylinder of bricks with three neighbours each, one level finer per ring towards ring 0, where
   * the error is concentrated. Rough bands recur every 16 rings. With no noise, columns j and width
   * - j are mirror images.
   */
  static Instance graded(int rings, int width, double decay, double noise) {
    Random random = new Random(rings);
    List<Cell> cells = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < rings; i++) {
      for (int j = 0; j < width; j++) {
        double wave = Math.cos(2 * Math.PI * Math.min(j, width - j) / width);
        double error =
            Math.exp(Math.max(-138, 4 * wave - decay * i + noise * random.nextGaussian()));
        int p = Math.min(4, 2 + i / 3);
        double smoothness = 0.6 + 0.25 * (i % 16) + 0.2 * noise * random.nextDouble();
        cells.add(Cell.usual(rings - i, p, error, Math.min(p, smoothness), 2 * smoothness));
        pairs.add(new int[] {i * width + j, i * width + (j + 1) % width});
        if (i > 0 && (i + j) % 2 == 0) {
          pairs.add(new int[] {i * width + j, (i - 1) * width + j});
        }
      }
    }
    return new Instance(cells, pairs, 2);
  }

  int size() {
    return cells.size();
  }

  Instance withoutNeighbours() {
    return new Instance(cells, List.of(), costExponent);
  }

  double currentError() {
    return cells.stream().mapToDouble(Cell::errorSquare).sum();
  }

  /** The error at the highest degrees and the highest levels that the neighbours allow. */
  double leastError() {
    int[] top = cells.stream().mapToInt(Cell::highestLevel).toArray();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] pair : pairs) {
        if (Math.abs(top[pair[0]] - top[pair[1]]) > 1) {
          top[top[pair[0]] > top[pair[1]] ? pair[0] : pair[1]]--;
          changed = true;
        }
      }
    }
    double sum = 0;
    for (int e = 0; e < size(); e++) {
      sum += cells.get(e).error(top[e], cells.get(e).highestDegree());
    }
    return sum;
  }

  MeshProgram program() {
    MeshProgram program = new MeshProgram(size());
    for (int e = 0; e < size(); e++) {
      Cell c = cells.get(e);
      program.setElement(
          e,
          c.level(),
          c.degree(),
          c.errorSquare(),
          c.levelRate(),
          c.degreeRate(),
          c.lowestLevel(),
          c.highestLevel(),
          c.lowestDegree(),
          c.highestDegree());
    }
    pairs.forEach(pair -> program.addNeighbours(pair[0], pair[1]));
    return program;
  }

  MeshProgram.Optimum solve(double targetSquare) {
    return program().solve(costExponent, targetSquare, () -> {});
  }
}
