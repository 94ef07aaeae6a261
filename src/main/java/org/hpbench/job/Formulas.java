package org.hpbench.job;

import java.util.List;
import org.hpbench.formula.FormulaException;
import org.hpbench.formula.Scope;
import org.hpbench.formula.Term;
import org.snakeyaml.engine.v2.nodes.Node;

/** Checks the formulas in a YAML file, and points at their faults. */
record Formulas(YamlFile yaml, Scope scope) {
  /** So many characters on either side of a fault are shown. */
  private static final int CONTEXT = 50;

  /** The formula's normal spelling. */
  String text(Node node, String what) {
    term(node, what);
    return Scope.normal(yaml.scalar(node, what));
  }

  /** A list of exactly so many formulas. */
  List<String> texts(Node node, String what, int count) {
    List<Node> items = yaml.list(node, what);
    if (items.size() != count) {
      throw yaml.fault(
          node,
          "%s needs %d entries, not %d; between [ and ], put quotes around a formula with commas"
              .formatted(what, count, items.size()));
    }
    return items.stream().map(item -> text(item, what)).toList();
  }

  Term term(Node node, String what) {
    String formula = yaml.scalar(node, what);
    try {
      return yaml.at(node, () -> scope.parse(formula));
    } catch (FormulaException fault) {
      int start = Math.max(0, fault.offset() - CONTEXT);
      String shown = formula.substring(start, Math.min(formula.length(), fault.offset() + CONTEXT));
      throw yaml.fault(
          node,
          fault.offset(),
          "%s: %s, at column %d of the formula%n  %s%n  %s^"
              .formatted(
                  what,
                  fault.getMessage(),
                  fault.offset() + 1,
                  shown.replaceAll("\\p{Cc}", " "),
                  " ".repeat(fault.offset() - start)));
    }
  }
}
