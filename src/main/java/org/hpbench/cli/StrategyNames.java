package org.hpbench.cli;

import java.util.List;
import org.hpbench.analysis.Contender;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.strategy.Strategies;

/** Finds a stored strategy by what a user types, with no need of the plug-in that it came from. */
final class StrategyNames {
  private StrategyNames() {}

  /**
   * The strategy's place in the list. A built-in one may be spelled as for {@code solve}, and a
   * plug-in's version may be left out where that is unambiguous.
   */
  static int place(String typed, List<Contender> strategies) {
    List<String> keys = strategies.stream().map(Contender::key).toList();
    if (keys.contains(typed)) {
      return keys.indexOf(typed);
    }
    String wanted = Names.normal(canonical(typed));
    List<String> matches = keys.stream().filter(key -> Names.normal(key).equals(wanted)).toList();
    if (matches.isEmpty()) {
      matches =
          keys.stream()
              .filter(key -> Names.normal(key.replaceAll("@\\p{XDigit}+", "")).equals(wanted))
              .toList();
    }
    if (matches.size() > 1) {
      throw new BadInputException(
          Names.quote(typed) + " has several versions; name one: " + String.join(" ", matches));
    }
    if (matches.isEmpty()) {
      throw new BadInputException(
          "no selected run has the strategy " + Names.quote(typed) + Names.suggestion(typed, keys));
    }
    return keys.indexOf(matches.get(0));
  }

  private static String canonical(String typed) {
    try {
      return Strategies.CATALOG.parse(typed).key();
    } catch (BadInputException notBuiltIn) {
      return typed;
    }
  }
}
