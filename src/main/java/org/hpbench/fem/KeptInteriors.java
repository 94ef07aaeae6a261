package org.hpbench.fem;

import org.hpbench.linalg.ElementSystem;
import org.jspecify.annotations.Nullable;

/**
 * A space with further unknowns: the interior coefficients of those elements whose {@link
 * Condensation} keeps them. The global factorisation can pivot between them and the others.
 */
final class KeptInteriors implements Space {
  private final Space space;

  /** By element that keeps any, its first interior unknown. */
  private final int[] firsts;

  /** The space itself if no element keeps its interior. Else this declares the further unknowns. */
  static Space around(Space space, Element[] elements, ElementSystem system) {
    for (Element element : elements) {
      if (!element.form().isEnergy() && element.condensation().kept > 0) {
        return new KeptInteriors(space, elements, system);
      }
    }
    return space;
  }

  private KeptInteriors(Space space, Element[] elements, ElementSystem system) {
    this.space = space;
    firsts = new int[elements.length];
    for (int e = 0; e < firsts.length; e++) {
      int kept = elements[e].condensation().kept;
      firsts[e] = kept > 0 ? system.addBlock(kept) : -1;
    }
  }

  @Override
  public long fixedCount() {
    return space.fixedCount();
  }

  @Override
  public int unknownAt(int vertex) {
    return space.unknownAt(vertex);
  }

  @Override
  public boolean hasFixed(int e) {
    return space.hasFixed(e);
  }

  @Override
  public void scatter(
      int e, Condensation parts, double[] load, @Nullable ElementSystem system, double[] rhs) {
    space.scatter(e, parts, load, system, rhs);
    if (parts.kept > 0 && system != null) {
      system.addBlockOfLastRows(firsts[e]);
    }
    for (int k = 0; k < parts.kept; k++) {
      rhs[firsts[e] + k] += load[parts.exterior.length - parts.kept + k];
    }
  }

  @Override
  public void gather(int e, Condensation parts, double[] unknowns, double[] exterior) {
    space.gather(e, parts, unknowns, exterior);
    for (int k = 0; k < parts.kept; k++) {
      exterior[parts.exterior.length - parts.kept + k] = unknowns[firsts[e] + k];
    }
  }
}
