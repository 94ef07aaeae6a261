package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A segment between quadrilaterals, in the tree of its splits. An edge remembers its splits, so two
 * neighbours that cut it at one point get the same parts, whenever they do it.
 */
final class Edge {
  /** A vertex, with the edge whose split made it. */
  static final class Node {
    final @Nullable Edge parent;
    final double position;

    Node(@Nullable Edge parent, double position) {
      this.parent = parent;
      this.position = position;
    }
  }

  /** An edge as a side runs through it. */
  record Span(Edge edge, boolean backwards) {
    static Span between(Node from, Node to) {
      return new Span(new Edge(from, to, false), false);
    }

    Node start() {
      return backwards ? edge.to : edge.from;
    }

    Span reversed() {
      return new Span(edge, !backwards);
    }

    /** The parts before and after a parameter, or this span alone for 1. */
    List<Span> splitAt(double t) {
      if (t == 1) {
        return List.of(this);
      }
      Edge[] parts = edge.parts(backwards ? 1 - t : t);
      return List.of(
          new Span(parts[backwards ? 1 : 0], backwards),
          new Span(parts[backwards ? 0 : 1], backwards));
    }
  }

  final Node from;
  final Node to;
  final boolean onBoundary;

  /** The node that cut the parent into this edge and its sibling. */
  final @Nullable Node cut;

  private final List<Edge[]> splits = new ArrayList<>(1);

  Edge(Node from, Node to, boolean onBoundary) {
    this(from, to, onBoundary, null);
  }

  private Edge(Node from, Node to, boolean onBoundary, @Nullable Node cut) {
    this.from = from;
    this.to = to;
    this.onBoundary = onBoundary;
    this.cut = cut;
  }

  private Edge[] parts(double t) {
    for (Edge[] parts : splits) {
      if (Math.abs(parts[0].to.position - t) < 1e-14) {
        return parts;
      }
    }
    Node node = new Node(this, t);
    splits.add(
        new Edge[] {new Edge(from, node, onBoundary, node), new Edge(node, to, onBoundary, node)});
    return splits.get(splits.size() - 1);
  }

  @Nullable Edge parent() {
    return cut == null ? null : cut.parent;
  }

  /** A parameter of this edge as one of its parent's. */
  double inParent(double t) {
    double at = cut == null ? 1 : cut.position;
    return cut == from ? at + t * (1 - at) : t * at;
  }
}
