package org.hpbench.mesh;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;

/** The situations that a space on quadrilaterals has to get right. */
public enum Irregularity {
  TWISTED_CELL((mesh, e) -> !mesh.cell(e).isAffine()),
  OFF_CENTRE_SPLIT((mesh, e) -> mesh.cell(e).siblings().vertex(0, 2, 0) % 0.25 != 0),
  ONE_WAY_SPLIT((mesh, e) -> mesh.cell(e).siblings().count() == 2),
  TWO_DEGREES((mesh, e) -> Order.along(mesh.order(e), 0) != Order.along(mesh.order(e), 1)),
  HIGHER_DEGREE_ON_THE_LONG_SIDE(
      atContact((mesh, e, side, c) -> holdsNeighbour(c) && excess(mesh, e, side, c) > 0)),
  HIGHER_DEGREE_ON_THE_SHORT_SIDE(
      atContact((mesh, e, side, c) -> holdsNeighbour(c) && excess(mesh, e, side, c) < 0)),
  DEEP_HANGING_EDGE(atContact((mesh, e, side, c) -> holdsNeighbour(c) && length(c) < 0.13)),
  STAGGERED_SIDES(atContact((mesh, e, side, c) -> length(c) < 0.99 && itsLength(c) < 0.99)),
  CHAIN_OF_TWO_CONSTRAINTS((mesh, e) -> chain(mesh.skeleton(), mesh.vertex(e, 0)) >= 2),
  CHAIN_OF_THREE_CONSTRAINTS((mesh, e) -> chain(mesh.skeleton(), mesh.vertex(e, 0)) >= 3);

  private interface ContactTest {
    boolean test(Mesh mesh, int e, int side, Contact contact);
  }

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final BiPredicate<Mesh, Integer> atElement;

  Irregularity(BiPredicate<Mesh, Integer> atElement) {
    this.atElement = atElement;
  }

  public boolean occursIn(Mesh mesh) {
    return IntStream.range(0, mesh.size()).anyMatch(e -> atElement.test(mesh, e));
  }

  private static BiPredicate<Mesh, Integer> atContact(ContactTest test) {
    return (mesh, e) ->
        IntStream.range(0, 4)
            .anyMatch(s -> mesh.contacts(e, s).stream().anyMatch(c -> test.test(mesh, e, s, c)));
  }

  private static double length(Contact contact) {
    return contact.to() - contact.from();
  }

  private static double itsLength(Contact contact) {
    return contact.itsFrom() - contact.itsTo();
  }

  /** Whether the neighbour's whole side is only a part of the element's. */
  private static boolean holdsNeighbour(Contact contact) {
    return length(contact) < 0.99 && itsLength(contact) == 1;
  }

  /** By how much the element's degree along a side exceeds the neighbour's. */
  private static int excess(Mesh mesh, int e, int side, Contact contact) {
    return mesh.reference().degreeAlong(side, mesh.order(e))
        - mesh.reference().degreeAlong(contact.itsSide(), mesh.order(contact.neighbour()));
  }

  /** The number of hanging vertices on the longest way from a vertex to a regular one. */
  private static int chain(Skeleton skeleton, int vertex) {
    int edge = skeleton.support(vertex);
    return edge < 0
        ? 0
        : 1
            + Math.max(
                chain(skeleton, skeleton.end(edge, 0)), chain(skeleton, skeleton.end(edge, 1)));
  }
}
