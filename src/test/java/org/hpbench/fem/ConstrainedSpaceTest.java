package org.hpbench.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hpbench.basis.Quad;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Irregularity;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.mesh.RandomQuadMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties of the continuous space on random meshes of quadrilaterals. */
class ConstrainedSpaceTest {
  private static final List<Mesh> MESHES =
      seeds().mapToObj(seed -> RandomQuadMeshes.adapted(random(seed), lowest(seed))).toList();

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  /** Consecutive seeds would start with nearly the same number. */
  private static Random random(int seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  private static int lowest(int seed) {
    return 1 + seed % RandomQuadMeshes.HIGHEST_DEGREE;
  }

  /** Constant or varying; definite, unsymmetric or indefinite. */
  private static PlaneWave equation(Random random, int power) {
    double reaction = new double[] {0, 3, -40}[random.nextInt(3)];
    return new PlaneWave(2, power, random.nextInt(2), 5 * random.nextInt(2), reaction);
  }

  @ParameterizedTest
  @EnumSource
  void mostOfTheMeshesHold(Irregularity irregularity) {
    assertThat(MESHES.stream().filter(irregularity::occursIn).count())
        .isGreaterThan(MESHES.size() / 2);
  }

  @Test
  void edgesOfEveryDegreeHoldHangingVertices() {
    IntStream degrees =
        MESHES.stream()
            .flatMapToInt(
                mesh ->
                    IntStream.range(0, mesh.vertexCount())
                        .map(mesh.skeleton()::support)
                        .filter(edge -> edge >= 0)
                        .map(mesh::edgeDegree));
    assertThat(degrees.distinct()).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void contactsCoverTheInteriorSidesAndJoinEqualPoints(int seed) {
    Mesh mesh = MESHES.get(seed);
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      for (int side = 0; side < 4; side++) {
        double covered = 0;
        for (Contact contact : mesh.contacts(e, side)) {
          covered += contact.to() - contact.from();
          Cell other = mesh.cell(contact.neighbour());
          assertThat(other).isNotSameAs(cell);
          for (double t : new double[] {contact.from(), contact.to()}) {
            double dx = cell.sideX(side, t) - other.sideX(contact.itsSide(), contact.across(t));
            double dy = cell.sideY(side, t) - other.sideY(contact.itsSide(), contact.across(t));
            assertThat(Math.hypot(dx, dy)).isLessThan(1e-14);
          }
        }
        assertThat(covered).isCloseTo(cell.boundary(side) == Cell.INTERIOR ? 1 : 0, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomMemberIsContinuous(int seed) {
    assertRandomMemberIsContinuous(MESHES.get(seed), random(seed));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void reproducesPolynomialsOfTheLowestDegreePresent(int seed) {
    PlaneWave equation = equation(random(seed), lowest(seed));
    Solution solution = Unmetered.solve(equation, MESHES.get(seed));
    assertThat(PointErrors.largest(solution, equation)).isLessThan(1e-10);
    assertThat(solution.dofs()).isEqualTo(solution.mesh().dofs());
  }

  @Test
  void doesNotReproduceAHigherDegree() {
    PlaneWave equation = new PlaneWave(2, 3, 0, 0, 0);
    assertThat(lowest(1)).isEqualTo(2);
    assertThat(PointErrors.largest(Unmetered.solve(equation, MESHES.get(1)), equation))
        .isGreaterThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothPropertiesSurviveCoarsening(int seed) {
    Mesh fine = MESHES.get(seed);
    Plan plan = new Plan(fine);
    fine.mergeableGroups().forEach(plan::merge);
    Mesh coarse = fine.apply(plan);
    assertThat(coarse.size()).isLessThan(fine.size());
    assertRandomMemberIsContinuous(coarse, random(seed));
    PlaneWave equation = equation(random(seed + 100), lowest(seed));
    assertThat(PointErrors.largest(Unmetered.solve(equation, coarse), equation)).isLessThan(1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void bothPropertiesHoldBesideAnEdgeThatHangsTwentyLevelsDeep(int degree) {
    Random random = random(degree);
    Mesh mesh = RandomQuadMeshes.square(random).startingWith(e -> degree);
    // Children 0 and 1 in turn approach a point inside side 0 of the middle cell.
    int target = 4;
    for (int level = 0; level < 20; level++) {
      Plan plan = new Plan(mesh);
      plan.split(target, 1);
      plan.setDegree(target, random.nextInt(degree, RandomQuadMeshes.HIGHEST_DEGREE + 1));
      mesh = mesh.apply(plan);
      target += level % 2;
    }
    assertThat(mesh.cell(target).level()).isEqualTo(21);
    assertThat(mesh.cell(mesh.neighbour(target, 0)).level()).isEqualTo(1);
    assertRandomMemberIsContinuous(mesh, random);
    PlaneWave equation = equation(random, degree);
    assertThat(PointErrors.largest(Unmetered.solve(equation, mesh), equation)).isLessThan(1e-10);
  }

  private static void assertRandomMemberIsContinuous(Mesh mesh, Random random) {
    Solution member = randomMember(mesh, random);
    double largest = 0;
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < 4; side++) {
        for (Contact contact : mesh.contacts(e, side)) {
          double t = contact.from() + random.nextDouble() * (contact.to() - contact.from());
          double own = trace(member, e, side, t);
          largest = Math.max(largest, Math.abs(own));
          assertThat(trace(member, contact.neighbour(), contact.itsSide(), contact.across(t)))
              .as("element %d, side %d, %s", e, side, contact)
              .isCloseTo(own, within(1e-11));
        }
      }
    }
    assertThat(largest).isGreaterThan(0.5);
  }

  /** Every unknown and every interior coefficient is between -1 and 1. */
  private static Solution randomMember(Mesh mesh, Random random) {
    Method method = new Galerkin(new PlaneWave(2, 0, 0, 0, 0), Quad.CELL, new Unmetered());
    Solution.Builder member = method.newSolution(mesh, e -> method.element(mesh, e, null));
    ElementSystem system = new ElementSystem();
    Space space = new ConstrainedSpace(mesh, member.elements(), system);
    double[] unknowns = random.doubles(system.unknowns(), -1, 1).toArray();
    for (int e = 0; e < mesh.size(); e++) {
      Condensation parts = member.elements()[e].condensation();
      double[] exterior = new double[parts.exterior.length];
      space.gather(e, parts, unknowns, exterior);
      for (int k = 0; k < exterior.length; k++) {
        member.coefficients()[member.offset(e) + parts.exterior[k]] = exterior[k];
      }
      for (int k : parts.interior) {
        member.coefficients()[member.offset(e) + k] = random.nextDouble(-1, 1);
      }
    }
    return member.build(0, 0, 0);
  }

  private static double trace(Solution solution, int e, int side, double t) {
    return Unmetered.evaluate(
        solution, e, 0, 0, Quad.CELL.sidePoint(side, t, 0), Quad.CELL.sidePoint(side, t, 1));
  }
}
