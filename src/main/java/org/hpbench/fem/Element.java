package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A cell with a degree, and all that is integrated on it. None of this depends on the neighbours or
 * on the solution, so an element lives on for as long as the steps leave it alone.
 */
public final class Element {
  private final Assembler assembler;
  private final Cell cell;
  private final int degree;
  private final int order;
  private final Form form;
  private final int dirichletSides;

  /** Up to {@link #loadDegree}; null if it is zero or not yet known. */
  private double @Nullable [] load;

  private int loadDegree;
  private @Nullable Element @Nullable [] children;

  private double @Nullable [] condensedLoad;
  private double @Nullable [] dirichletValues;
  private double @Nullable [] furtherValues;

  Element(Assembler assembler, Cell cell, int order) {
    this.assembler = assembler;
    this.cell = cell;
    this.order = order;
    this.degree = Order.degree(order);
    form = assembler.form(cell, degree + assembler.extraDegrees());
    dirichletSides = assembler.dirichletSides(cell);
  }

  /** One of the elements that the usual split makes. The last order asked for is remembered. */
  Element child(int child, int childOrder) {
    if (children == null) {
      children = new Element[form.reference().childCount()];
    }
    Element known = children[child];
    if (known == null || known.order != childOrder) {
      known = new Element(assembler, cell.child(child), childOrder);
      children[child] = known;
    }
    return known;
  }

  Element child(Children cut, int child) {
    return cut == form.reference().children()
        ? child(child, order)
        : new Element(assembler, cell.child(cut, child), order);
  }

  Element withDegree(int otherDegree) {
    return new Element(assembler, cell, otherDegree);
  }

  public Cell cell() {
    return cell;
  }

  public int degree() {
    return degree;
  }

  public int order() {
    return order;
  }

  public Form form() {
    return form;
  }

  /** A bit for each side with Dirichlet data. */
  public int dirichletSides() {
    return dirichletSides;
  }

  /** A bit for each component that has Dirichlet data on a side. */
  public int fixedComponents(int side) {
    int part = cell.boundary(side);
    return part == Cell.INTERIOR ? 0 : assembler.equation().boundary(part).fixedComponents();
  }

  /** The diffusion at the centre, in the direction of a side's normal, summed over components. */
  public double diffusionAcross(int side) {
    Tensor tensor = assembler.tensorAt(cell, 1.0 / 3, 1.0 / 3);
    ReferenceCell reference = cell.reference();
    double sum = 0;
    for (int i = 0; i < form.components(); i++) {
      for (int axis = 0; axis < 2; axis++) {
        sum +=
            reference.normal(side, axis)
                * ConstantForm.outward(tensor, reference, side, i, 3 * i + 1 + axis);
      }
    }
    return sum * cell.measure() / reference.measure() / Math.pow(cell.sideLength(side), 2);
  }

  /** Copies the load of the shape functions from one degree to another to the start of target. */
  public void load(int lowest, int highest, double[] target) {
    int from = form.reference().first(lowest) * form.components();
    int to = form.size(highest);
    integrateLoad(highest);
    if (load == null) {
      Arrays.fill(target, 0, to - from, 0);
    } else {
      System.arraycopy(load, from, target, 0, to - from);
    }
  }

  /** Goes at least as far beyond the element's own degree as the estimator will ask for. */
  private void integrateLoad(int highest) {
    if (loadDegree < highest) {
      loadDegree = Math.max(highest, degree + assembler.extraDegrees());
      double[] longer = assembler.load(cell, loadDegree);
      if (load != null && longer != null) {
        // The known entries stay, since the solution satisfies exactly those.
        System.arraycopy(load, 0, longer, 0, load.length);
      }
      load = longer;
    }
  }

  Condensation condensation() {
    boolean mayResonate = !form.isEnergy() && !assembler.equation().isKnownRegular();
    return form.get(mayResonate ? Condensation.IF_STABLE : Condensation.OF, order);
  }

  /**
   * The exterior load after condensation, then the interior coefficients of the solution with zero
   * exterior ones, then that solution's product with the load. Null if there is no load. Without
   * interior coefficients, only the first part counts.
   */
  double @Nullable [] condensedLoad(double[] work) {
    integrateLoad(degree);
    if (load != null && condensedLoad == null) {
      Condensation parts = condensation();
      if (parts.interior.length == 0 && degree <= 2) {
        // The exterior functions are the first ones, in their order.
        return load;
      }
      condensedLoad = parts.condense(load, work);
    }
    return condensedLoad;
  }

  /** The coefficients that this element's Dirichlet sides fix, with zeros for all others. */
  public double[] dirichletValues() {
    if (dirichletValues == null) {
      dirichletValues = projectDirichlet(0);
    }
    return dirichletValues;
  }

  /** The same for two more degrees. */
  public double[] furtherDirichletValues() {
    if (furtherValues == null) {
      furtherValues = projectDirichlet(2);
    }
    return furtherValues;
  }

  private double[] projectDirichlet(int more) {
    double[] values = new double[form.size(degree + more)];
    for (int side = 0; side < form.reference().sides(); side++) {
      if ((dirichletSides >> side & 1) != 0) {
        assembler.projectDirichlet(
            cell, side, form.reference().degreeAlong(side, order) + more, values);
      }
    }
    return values;
  }
}
