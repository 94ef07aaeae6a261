package org.hpbench.strategy;

import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/**
 * A quadrilateral's side is held by a longer neighbour, on whose side it hangs, and by one of lower
 * degree along it. A thin element's error comes mostly from its long sides, and no refinement of
 * the element itself can lower it while they are held.
 */
final class Neighbours {
  private Neighbours() {}

  /** Adds a degree to each neighbour of these elements that has fewer and is not yet refined. */
  static void raiseLower(Mesh mesh, Plan plan, int[] held) {
    for (int e : held) {
      for (int side = 0; side < 4; side++) {
        for (Contact contact : mesh.contacts(e, side)) {
          int other = contact.neighbour();
          if (mesh.degree(other) < mesh.degree(e) && !plan.refines(other)) {
            plan.setDegree(other, mesh.degree(other) + 1);
          }
        }
      }
    }
  }

  /** Halves or raises, along the shared side only, the neighbours that hold a refined element. */
  static void release(Mesh mesh, Plan plan) {
    for (int e : IntStream.range(0, mesh.size()).filter(plan::refines).toArray()) {
      for (int side = 0; side < 4; side++) {
        int wanted = Order.along(mesh.order(e), side % 2);
        for (Contact contact : mesh.contacts(e, side)) {
          int other = contact.neighbour();
          int axis = contact.itsSide() % 2;
          if (plan.splits(other) > 0) {
            continue;
          }
          plan.setDegree(
              other,
              Order.max(plan.degree(other), axis == 0 ? Order.of(wanted, 1) : Order.of(1, wanted)));
          if (Math.abs(contact.itsTo() - contact.itsFrom()) < 1 - 1e-9) {
            plan.split(other, 1);
            plan.setCut(other, Quad.halves(axis));
            for (int child = 0; child < 2; child++) {
              plan.setChildDegree(other, child, plan.degree(other));
            }
          }
        }
      }
    }
  }
}
