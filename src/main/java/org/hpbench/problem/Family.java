package org.hpbench.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;

/** Problems that differ only in their parameters. A named problem is a preset of a family. */
public final class Family {
  static final Param<String> ELEMENT =
      Param.choice(
          "element", "triangle", List.of("triangle", "quad"), "The shape of the elements.");
  static final Param<String> METHOD =
      Param.choice(
          "method",
          "galerkin",
          List.of("galerkin", "fosls", "dg"),
          "The discretisation: continuous, least squares, or discontinuous.");
  static final Param<Double> PENALTY =
      Param.real("penalty", 10, Range.closed(4, 1e6), "The C in the interior penalty C p² / h.")
          .onlyWhen(values -> values.get(METHOD).equals("dg"), "method is dg");
  private static final Param<Integer> CELLS =
      Param.integer("cells", 2, 1, 1024, "Squares along a side of the bounding box, at the start.");

  private final String domain;
  private final String formula;
  private final BiFunction<Values, Layout, Problem> factory;
  private List<Param<?>> shared = List.of(ELEMENT, METHOD, CELLS);
  private boolean evenCells;

  /** The factory gets the parameters and the layout of the initial mesh. */
  public Family(String domain, String formula, BiFunction<Values, Layout, Problem> factory) {
    this.domain = domain;
    this.formula = formula;
    this.factory = factory;
  }

  /** For a domain or coefficients that need the axes to be lines of the mesh. */
  public Family withEvenCells() {
    evenCells = true;
    return this;
  }

  /** For a family whose {@code cells} counts something else. */
  Family withCells(int byDefault, int most, String doc) {
    shared = List.of(ELEMENT, METHOD, Param.integer("cells", byDefault, 1, most, doc));
    return this;
  }

  Family byDefault(String element, String method) {
    shared = List.of(ELEMENT.withDefault(element), METHOD.withDefault(method), CELLS);
    return this;
  }

  public Family onIntervals() {
    shared =
        List.of(
            Param.choice("element", "interval", List.of("interval"), ELEMENT.doc()),
            METHOD,
            Param.integer("cells", 4, 1, 1_000_000, "The number of intervals at the start."));
    return this;
  }

  /** For a given mesh, which leaves no choice of {@code cells}, and sets the default element. */
  public Family onMesh(String element) {
    Param<String> shape =
        element.equals("interval")
            ? Param.choice("element", element, List.of(element), ELEMENT.doc())
            : ELEMENT.withDefault(element);
    shared = List.of(shape, METHOD);
    return this;
  }

  /** A member, with the family's parameters at this member's defaults. */
  public Definition<Problem> preset(String name, String summary, Param<?>... parameters) {
    List<Param<?>> all = new ArrayList<>(List.of(parameters));
    all.addAll(shared);
    all.add(PENALTY);
    return Definition.of(
            name,
            summary,
            all,
            values ->
                factory.apply(
                    values,
                    new Layout(
                        values.has(CELLS) ? values.get(CELLS) : 1,
                        values.get(ELEMENT).equals("quad"))))
        .details(formula)
        .trait("domain", domain)
        .check(
            values -> {
              if (evenCells && values.get(CELLS) % 2 != 0) {
                throw new BadInputException(
                    "cells must be even for "
                        + name
                        + ", so that the origin is a vertex; it is "
                        + values.get(CELLS));
              }
            });
  }
}
