package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The continuous functions on a conforming mesh: which global unknown or Dirichlet value each
 * exterior coefficient of each element is. An edge runs the way that its earlier element runs
 * through it.
 */
final class ConformingSpace implements Space {
  private static final int FIXED = -1;
  private static final int NONE = -2;

  private final Mesh mesh;
  private final Element[] elements;
  private final int components;
  private final int corners;
  private final int edges;

  /** The first unknown of each vertex and of each side of each element, or FIXED or NONE. */
  private final int[] vertexUnknown;

  private final int[] edgeUnknown;
  private final int[] edgeLength;
  private final double[] vertexValues;
  private long fixed;

  /** Declares the unknowns to a cleared system. */
  ConformingSpace(Mesh mesh, Element[] elements, ElementSystem system) {
    this.mesh = mesh;
    this.elements = elements;
    components = elements[0].form().components();
    corners = mesh.reference().sides();
    edges = mesh.reference().edges();
    vertexUnknown = new int[mesh.vertexCount()];
    vertexValues = new double[mesh.vertexCount() * components];
    edgeUnknown = new int[mesh.size() * edges];
    edgeLength = new int[mesh.size() * edges];
    Arrays.fill(vertexUnknown, NONE);
    for (int e = 0; e < mesh.size(); e++) {
      if (elements[e].dirichletSides() != 0) {
        fixVertices(e);
      }
    }
    for (int e = 0; e < mesh.size(); e++) {
      number(e, system);
    }
  }

  private void fixVertices(int e) {
    ReferenceCell reference = mesh.reference();
    for (int end = 0; end < 2 * corners; end++) {
      int corner = reference.sideVertex(end / 2, end % 2);
      int vertex = mesh.vertex(e, corner);
      if ((elements[e].dirichletSides() >> (end / 2) & 1) != 0 && vertexUnknown[vertex] == NONE) {
        vertexUnknown[vertex] = FIXED;
        double[] values = elements[e].dirichletValues();
        System.arraycopy(
            values, corner * components, vertexValues, vertex * components, components);
        fixed += components;
      }
    }
  }

  private void number(int e, ElementSystem system) {
    for (int corner = 0; corner < corners; corner++) {
      int vertex = mesh.vertex(e, corner);
      if (vertexUnknown[vertex] == NONE) {
        vertexUnknown[vertex] = system.addBlock(components);
      }
    }
    for (int side = 0; side < edges; side++) {
      int at = e * edges + side;
      int neighbour = mesh.neighbour(e, side);
      int length = (mesh.sideDegree(e, side) - 1) * components;
      edgeLength[at] = length;
      if (length == 0) {
        edgeUnknown[at] = NONE;
      } else if ((elements[e].dirichletSides() >> side & 1) != 0) {
        edgeUnknown[at] = FIXED;
        fixed += length;
      } else if (neighbour >= 0 && neighbour < e) {
        edgeUnknown[at] = edgeUnknown[neighbour * edges + mesh.neighbourSide(e, side)];
      } else {
        edgeUnknown[at] = system.addBlock(length);
      }
    }
  }

  @Override
  public long fixedCount() {
    return fixed;
  }

  @Override
  public int unknownAt(int vertex) {
    return vertexUnknown[vertex];
  }

  @Override
  public boolean hasFixed(int e) {
    for (int corner = 0; corner < corners; corner++) {
      if (vertexUnknown[mesh.vertex(e, corner)] == FIXED) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void scatter(
      int e, Condensation parts, double[] load, @Nullable ElementSystem system, double[] rhs) {
    if (system != null) {
      system.beginElement(parts.schur);
    }
    for (int corner = 0; corner < corners; corner++) {
      int unknown = vertexUnknown[mesh.vertex(e, corner)];
      if (unknown >= 0) {
        if (system != null) {
          system.addBlockToElement(unknown, parts.rows, parts.forwards, corner * components);
        }
        for (int i = 0; i < components; i++) {
          rhs[unknown + i] += load[corner * components + i];
        }
      }
    }
    for (int side = 0; side < edges; side++) {
      int unknown = edgeUnknown[e * edges + side];
      if (unknown >= 0) {
        int start = edgeStart(e, side);
        double[] signs = signs(e, side, parts);
        if (system != null) {
          system.addBlockToElement(unknown, parts.rows, signs, start);
        }
        for (int k = 0, length = edgeLength[e * edges + side]; k < length; k++) {
          rhs[unknown + k] += signs[start + k] * load[start + k];
        }
      }
    }
  }

  @Override
  public void gather(int e, Condensation parts, double[] unknowns, double[] exterior) {
    for (int corner = 0; corner < corners; corner++) {
      int vertex = mesh.vertex(e, corner);
      int unknown = vertexUnknown[vertex];
      for (int i = 0; i < components; i++) {
        exterior[corner * components + i] =
            unknown >= 0 ? unknowns[unknown + i] : vertexValues[vertex * components + i];
      }
    }
    for (int side = 0; side < edges; side++) {
      int unknown = edgeUnknown[e * edges + side];
      int start = edgeStart(e, side);
      int length = edgeLength[e * edges + side];
      if (unknown == FIXED) {
        double[] values = elements[e].dirichletValues();
        for (int k = start; k < start + length; k++) {
          exterior[k] = values[parts.exterior[k]];
        }
      } else {
        double[] signs = signs(e, side, parts);
        for (int k = 0; k < length; k++) {
          exterior[start + k] = signs[start + k] * unknowns[unknown + k];
        }
      }
      for (int k = start + length, end = edgeStart(e, side + 1); k < end; k++) {
        exterior[k] = 0;
      }
    }
  }

  private int edgeStart(int e, int side) {
    return (corners + side * (mesh.degree(e) - 1)) * components;
  }

  private double[] signs(int e, int side, Condensation parts) {
    int neighbour = mesh.neighbour(e, side);
    return neighbour >= 0 && neighbour < e ? parts.backwards : parts.forwards;
  }
}
