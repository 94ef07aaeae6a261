package org.hpbench.strategy.nlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.strategy.nlp.Instance.Cell;
import org.hpbench.strategy.nlp.MeshProgram.Optimum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Certifies large optima from the answer alone. Any multipliers give a lower bound on the cost: the
 * Lagrangian is convex, so it lies above its tangent plane, whose minimum over the bounds is known.
 */
class DualityGapTest {
  /** An active constraint, whose multiplier moves slope from the lower element to the higher. */
  private static final class Link {
    int higher;
    int lower;
    double multiplier;

    int other(int e) {
      return e == higher ? lower : higher;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "270, 40, 0.05, 4, 0.015, true",
    "270, 40, 0.02, 3, 0.0625, true",
    "30, 400, 4, 0, 0.0625, true",
    "270, 40, 0.02, 4, 0.001, false"
  })
  void gradedMeshesAreSolvedToAMillionth(
      int rings, int width, double decay, double noise, double reduction, boolean feasible) {
    Instance instance = Instance.graded(rings, width, decay, noise);
    double target = reduction * instance.currentError();
    Optimum optimum = instance.solve(target);
    assertThat(optimum.isFeasible()).isEqualTo(feasible);
    assertThat(optimum.cost())
        .isGreaterThan(1.001 * instance.withoutNeighbours().solve(target).cost());
    double relaxed = feasible ? target : target + instance.leastError();
    MeshProgramTest.assertAdmissible(instance, optimum, relaxed);
    assertThat(gap(instance, optimum, relaxed) / optimum.cost()).isBetween(-1e-12, 1e-6);
  }

  private static double gap(Instance instance, Optimum optimum, double target) {
    double lambda = errorMultiplier(instance, optimum);
    double gap = lambda * (target - optimum.errorSquare());
    double[] slope = new double[instance.size()];
    for (int e = 0; e < instance.size(); e++) {
      Cell c = instance.cells().get(e);
      double p = optimum.degree(e);
      double cost = c.cost(optimum.level(e), p, instance.costExponent());
      double error = lambda * c.error(optimum.level(e), p);
      slope[e] = Math.log(2) * (cost - c.levelRate() * error);
      double degreeSlope = instance.costExponent() * cost - c.degreeRate() * error;
      gap += degreeSlope * Math.log(p / (degreeSlope > 0 ? c.lowestDegree() : c.highestDegree()));
    }
    Map<Integer, List<Link>> links = new HashMap<>();
    for (int[] pair : instance.pairs()) {
      double difference = optimum.level(pair[0]) - optimum.level(pair[1]);
      if (Math.abs(difference) > 1 - 1e-12) {
        Link link = new Link();
        link.higher = pair[difference > 0 ? 0 : 1];
        link.lower = pair[difference > 0 ? 1 : 0];
        for (int e : pair) {
          links.computeIfAbsent(e, key -> new ArrayList<>()).add(link);
        }
      }
    }
    for (int sign : new int[] {-1, 1}) {
      double[] room = new double[instance.size()];
      for (int e = 0; e < instance.size(); e++) {
        Cell c = instance.cells().get(e);
        room[e] = Math.abs(optimum.level(e) - (sign > 0 ? c.lowestLevel() : c.highestLevel()));
      }
      for (int e = 0; e < instance.size(); e++) {
        boolean open = room[e] > 0;
        while (open && sign * slope[e] > 0) {
          open = cancel(e, sign, slope, room, links);
        }
      }
    }
    for (int e = 0; e < instance.size(); e++) {
      Cell c = instance.cells().get(e);
      gap += slope[e] * (optimum.level(e) - (slope[e] > 0 ? c.lowestLevel() : c.highestLevel()));
    }
    return gap;
  }

  private static double errorMultiplier(Instance instance, Optimum optimum) {
    for (int e = 0; e < instance.size(); e++) {
      Cell c = instance.cells().get(e);
      double p = optimum.degree(e);
      if (p > c.lowestDegree() && p < c.highestDegree()) {
        double cost = c.cost(optimum.level(e), p, instance.costExponent());
        return instance.costExponent() * cost / (c.degreeRate() * c.error(optimum.level(e), p));
      }
    }
    throw new AssertionError("no degree is strictly within its bounds");
  }

  /** Passes slope along a shortest path to an opposite slope or a bound; false if there is none. */
  private static boolean cancel(
      int source, int sign, double[] slope, double[] room, Map<Integer, List<Link>> links) {
    Map<Integer, Link> reachedBy = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int end = queue.poll();
      if (room[end] == 0 || sign * slope[end] < 0) {
        double amount = Math.min(sign * slope[source], room[end] == 0 ? 1e300 : -sign * slope[end]);
        for (int e = end; e != source; e = reachedBy.get(e).other(e)) {
          Link link = reachedBy.get(e);
          amount = grows(link, e, sign) ? amount : Math.min(amount, link.multiplier);
        }
        for (int e = end; e != source; e = reachedBy.get(e).other(e)) {
          Link link = reachedBy.get(e);
          link.multiplier += grows(link, e, sign) ? amount : -amount;
        }
        slope[source] -= sign * amount;
        slope[end] += sign * amount;
        return true;
      }
      for (Link link : links.getOrDefault(end, List.of())) {
        int next = link.other(end);
        if ((grows(link, next, sign) || link.multiplier > 0)
            && reachedBy.putIfAbsent(next, link) == null) {
          queue.add(next);
        }
      }
    }
    return false;
  }

  private static boolean grows(Link link, int towards, int sign) {
    return (towards == link.higher) == (sign > 0);
  }
}
