package org.hpbench.run;

import java.util.List;

/**
 * The editions of the numerics. A run's revision is that of the latest change that can alter it,
 * and is part of its id. So a change voids the stored runs that it names, and no others.
 */
public final class Revision {
  /** The runs that a change can alter, by their keys. In doubt, it must name too many. */
  private interface Change {
    boolean alters(String problemKey, String strategyKey);
  }

  private static final int FIRST = 1;

  /**
   * Revision 2 and those after it, in order. Append an entry for each change that alters a result,
   * a changed default included. Stores depend on the released entries, which must stay as they are.
   */
  private static final List<Change> CHANGES =
      List.of(
          (problem, strategy) ->
              isNamed(strategy, "refsoln-elem") || isNamed(strategy, "refsoln-edge"),
          // Users' problems: errors from a reference solution, and their classes.
          (problem, strategy) -> problem.contains("@"));

  public static final int CURRENT = FIRST + CHANGES.size();

  private Revision() {}

  /** The revision that this version of hpbench gives to a pair's runs. */
  public static int of(String problemKey, String strategyKey) {
    return asOf(CURRENT, problemKey, strategyKey);
  }

  /**
   * The same for the version whose latest revision is {@code edition}, as far as this one knows.
   */
  public static int asOf(int edition, String problemKey, String strategyKey) {
    int revision = Math.min(edition, CURRENT);
    while (revision > FIRST && !CHANGES.get(revision - FIRST - 1).alters(problemKey, strategyKey)) {
      revision--;
    }
    return revision;
  }

  /** Whether a key is that of this built-in name. A plug-in's name is followed by its version. */
  private static boolean isNamed(String key, String name) {
    return key.startsWith(name)
        && (key.length() == name.length() || key.charAt(name.length()) == ':');
  }
}
