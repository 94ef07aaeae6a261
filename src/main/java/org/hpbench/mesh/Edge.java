package org.hpbench.mesh;

import java.util.List;
import java.util.Objects;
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

    /** The vertex's number while a {@link Tiling} is being built, and else -1. */
    int number = -1;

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
      Edge first = edge.firstPart(backwards ? 1 - t : t);
      Edge second = Objects.requireNonNull(first.next);
      return List.of(
          new Span(backwards ? second : first, backwards),
          new Span(backwards ? first : second, backwards));
    }
  }

  final Node from;
  final Node to;
  final boolean onBoundary;

  /** The node that cut the parent into this edge and its sibling. */
  final @Nullable Node cut;

  /** Set only while a {@link Tiling} is being built, which saves it a map of all edges. */
  Tiling.@Nullable Use use;

  /** The parts of all splits form a chain, in which each split's second part follows its first. */
  private @Nullable Edge parts;

  private @Nullable Edge next;

  Edge(Node from, Node to, boolean onBoundary) {
    this(from, to, onBoundary, null);
  }

  private Edge(Node from, Node to, boolean onBoundary, @Nullable Node cut) {
    this.from = from;
    this.to = to;
    this.onBoundary = onBoundary;
    this.cut = cut;
  }

  private Edge firstPart(double t) {
    for (Edge part = parts; part != null; part = part.next) {
      if (part.from == from && Math.abs(part.to.position - t) < 1e-14) {
        return part;
      }
    }
    Node node = new Node(this, t);
    Edge first = new Edge(from, node, onBoundary, node);
    first.next = new Edge(node, to, onBoundary, node);
    first.next.next = parts;
    parts = first;
    return first;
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
