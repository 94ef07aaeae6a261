package org.hpbench.cli;

import java.io.PrintWriter;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hpbench.analysis.Outcome;
import org.hpbench.param.Numbers;
import org.hpbench.run.Status;

/**
 * The runs that did not converge, a line for each pair and status. Only the first lines are kept.
 */
final class Shortfalls {
  private static final int MOST_LINES = 30;
  private static final Comparator<Outcome> BY_LINE =
      Comparator.comparing((Outcome run) -> run.status() != Status.FAILED)
          .thenComparing(run -> run.pair().problemKey())
          .thenComparing(run -> run.pair().strategyKey())
          .thenComparing(Outcome::status);
  private static final Comparator<Outcome> LOOSEST_FIRST =
      Comparator.comparingDouble(Outcome::tolerance).reversed();

  private final TreeMap<Outcome, SortedSet<Outcome>> lines = new TreeMap<>(BY_LINE);
  private final Map<Status, BitSet> pairs = new EnumMap<>(Status.class);

  /**
   * @param pair the number of the run's problem and strategy among the job's
   */
  void add(Outcome run, int pair) {
    pairs.computeIfAbsent(run.status(), status -> new BitSet()).set(pair);
    lines.computeIfAbsent(run, first -> new TreeSet<>(LOOSEST_FIRST)).add(run);
    if (lines.size() > MOST_LINES) {
      lines.pollLastEntry();
    }
  }

  void print(PrintWriter out) {
    if (lines.isEmpty()) {
      return;
    }
    out.printf("%nDid not converge:%n");
    lines.values().forEach(group -> out.println(line(group)));
    int all = pairs.values().stream().mapToInt(BitSet::cardinality).sum();
    JobSummary.printOmitted(out, all - MOST_LINES, "such lines");
  }

  private static String line(SortedSet<Outcome> group) {
    Outcome first = group.first();
    List<String> tolerances = group.stream().map(run -> Numbers.spell(run.tolerance())).toList();
    boolean explained = first.status() == Status.FAILED || first.status() == Status.UNSUPPORTED;
    return "  %s with %s: %s at %s%s"
        .formatted(
            first.pair().problemKey(),
            first.pair().strategyKey(),
            first.status().label(),
            String.join(", ", tolerances),
            explained ? " (" + TextTable.oneLine(first.message()) + ")" : "");
  }
}
