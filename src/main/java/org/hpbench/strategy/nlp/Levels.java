package org.hpbench.strategy.nlp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Minimises the {@link Lagrangian} over the levels, subject to bounds and neighbour constraints.
 *
 * <p>Bounds and allowed differences are integers, so the problem splits exactly. The floors of the
 * optimal levels solve the integer problem in which the step from k - 1 to k costs the slope at k;
 * it is solved by moving best sets up and then down, starting from the previous floors. Given the
 * floors, a constraint remains only between neighbours whose floors differ, and says that the
 * higher has no greater a fraction. That is an isotonic regression: a connected pool takes its best
 * common fraction, and is split there if a part of it gains by rising.
 */
final class Levels {
  private static final double BALANCED = 1e-14;
  private static final double RESOLUTION = 1e-12;
  private static final int TRUSTED_NEWTON_STEPS = 8;

  private final Graph graph;
  private final Lagrangian lagrangian;
  private final Closure closure;
  private final int[] lowest;
  private final int[] highest;
  private final int[] floor;
  private final double[] fraction;
  private final double[] gain;
  private final int[] members;
  private final int[] seeds;
  private final boolean[] unpooled;
  private final Lagrangian.Slope slope = new Lagrangian.Slope();
  private final Deque<Part> parts = new ArrayDeque<>();

  /** The elements members[from, to), whose fractions are known to lie in [low, high]. */
  private record Part(int from, int to, double low, double high) {}

  Levels(ElementModel[] models, Graph graph, Lagrangian lagrangian, Pacer pacer) {
    this.graph = graph;
    this.lagrangian = lagrangian;
    closure = new Closure(graph, pacer);
    floor = Arrays.stream(models).mapToInt(ElementModel::level).toArray();
    lowest = Arrays.stream(models).mapToInt(ElementModel::lowestLevel).toArray();
    highest = Arrays.stream(models).mapToInt(ElementModel::highestLevel).toArray();
    // After this no element that is free to move can drag one that is at its bound.
    graph.tighten(lowest, -1);
    graph.tighten(highest, 1);
    fraction = new double[graph.size];
    gain = new double[graph.size];
    members = new int[graph.size];
    seeds = new int[graph.size];
    unpooled = new boolean[graph.size];
  }

  /** The least level that the bounds of all the elements leave to this one. */
  int lowest(int e) {
    return lowest[e];
  }

  /** The greatest level that the bounds of all the elements leave to this one. */
  int highest(int e) {
    return highest[e];
  }

  double level(int e) {
    return floor[e] + fraction[e];
  }

  void minimise() {
    moveFloors(1, highest);
    moveFloors(-1, lowest);
    int count = 0;
    for (int e = 0; e < graph.size; e++) {
      if (floor[e] < highest[e]) {
        members[count++] = e;
      } else {
        fraction[e] = 0;
      }
    }
    parts.push(new Part(0, count, 0, 1));
    while (!parts.isEmpty()) {
      settlePools(parts.pop());
    }
  }

  private void moveFloors(int direction, int[] bound) {
    int moved;
    do {
      int count = 0;
      for (int e = 0; e < graph.size; e++) {
        if (floor[e] != bound[e]) {
          members[count++] = e;
          gain[e] = -direction * slopeAt(e, direction > 0 ? floor[e] + 1 : floor[e]);
        }
      }
      moved = closure.select(members, 0, count, gain, floor, direction);
      for (int k = 0; k < moved; k++) {
        floor[members[k]] += direction;
      }
    } while (moved > 0);
  }

  private void settlePools(Part part) {
    for (int k = part.from(); k < part.to(); k++) {
      seeds[k] = members[k];
      unpooled[members[k]] = true;
    }
    int end = part.from();
    for (int k = part.from(); k < part.to(); k++) {
      if (unpooled[seeds[k]]) {
        int from = end;
        end = gatherPool(seeds[k], from);
        settle(from, end, part.low(), part.high());
      }
    }
  }

  private int gatherPool(int seed, int from) {
    int end = from;
    members[end++] = seed;
    unpooled[seed] = false;
    for (int k = from; k < end; k++) {
      int e = members[k];
      for (int arc = graph.start[e]; arc < graph.start[e + 1]; arc++) {
        int other = graph.head[arc];
        if (unpooled[other] && floor[other] != floor[e]) {
          unpooled[other] = false;
          members[end++] = other;
        }
      }
    }
    return end;
  }

  /** A split made by rounding errors alone is harmless: the intervals keep the parts in order. */
  private void settle(int from, int to, double low, double high) {
    double common = commonFraction(from, to, low, high);
    int split = from;
    if (to - from > 1) {
      for (int k = from; k < to; k++) {
        gain[members[k]] = -slopeAt(members[k], floor[members[k]] + common);
      }
      split = closure.select(members, from, to, gain, floor, 1);
    }
    if (split == from || split == to) {
      assign(from, to, common);
    } else {
      defer(new Part(from, split, common, high));
      defer(new Part(split, to, low, common));
    }
  }

  private void defer(Part part) {
    if (part.low() == part.high()) {
      assign(part.from(), part.to(), part.low());
    } else {
      parts.push(part);
    }
  }

  private void assign(int from, int to, double common) {
    for (int k = from; k < to; k++) {
      fraction[members[k]] = common;
    }
  }

  /** Newton's method from the previous fraction. An end is evaluated only if a step passes it. */
  private double commonFraction(int from, int to, double low, double high) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double x = Math.max(low, Math.min(high, fraction[members[from]]));
    for (int steps = 0; ; steps++) {
      slope.clear();
      for (int k = from; k < to; k++) {
        lagrangian.addSlope(members[k], floor[members[k]] + x, slope);
      }
      if (slope.cost > slope.gain) {
        above = x;
      } else {
        below = x;
      }
      if (Math.abs(slope.cost - slope.gain) <= BALANCED * slope.cost) {
        return x;
      }
      double next = Math.max(low, Math.min(high, x + slope.newtonStep()));
      if (Math.abs(next - x) <= RESOLUTION || above - below <= RESOLUTION) {
        return next == low || next == high ? next : x;
      }
      boolean trusted = steps < TRUSTED_NEWTON_STEPS || steps % 2 == 0;
      x =
          trusted && next > below && next < above
              ? next
              : (Math.max(low, below) + Math.min(high, above)) / 2;
    }
  }

  private double slopeAt(int e, double level) {
    slope.clear();
    lagrangian.addSlope(e, level, slope);
    return slope.cost - slope.gain;
  }
}
