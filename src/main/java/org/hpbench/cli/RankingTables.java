package org.hpbench.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.WordUtils;
import org.hpbench.analysis.Comparison;
import org.hpbench.analysis.Contender;
import org.hpbench.analysis.Currency;
import org.hpbench.analysis.Duel;
import org.hpbench.analysis.Duels;
import org.hpbench.analysis.Measure;
import org.hpbench.analysis.Ranking;
import org.hpbench.analysis.Standing;
import org.hpbench.analysis.Subject;
import org.hpbench.analysis.Tally;
import org.hpbench.analysis.Verdict;
import org.hpbench.cli.TextTable.Figure;
import org.hpbench.param.Numbers;
import org.hpbench.run.Limits;
import org.jspecify.annotations.Nullable;

/** One comparison as tables for people, with what they need to read them. */
record RankingTables(PrintWriter out, Comparison comparison, Currency currency) {
  private static final int WIDTH = 100;

  /** Prints the best strategies, at most so many. */
  void leaderboard(int most) {
    List<Standing> standings = comparison.standings(currency);
    List<Standing> shown = standings.stream().limit(most).toList();
    Currency other = currency == Currency.CPU_SECONDS ? Currency.DOFS : Currency.CPU_SECONDS;
    boolean showsOther = comparison.caveats(other).size() <= comparison.caveats(currency).size();
    heading("Ranking");
    List<String> columns =
        new ArrayList<>(
            List.of("rank", "strategy", "factor", "95% interval", "solved", "solved_factor"));
    if (showsOther) {
      columns.add("factor by " + other.label());
    }
    TextTable.print(out, columns, shown.stream().map(standing -> row(standing, other)).toList());
    if (standings.size() > shown.size()) {
      out.println("... and " + (standings.size() - shown.size()) + " more");
    }
    List<String> legend = new ArrayList<>();
    legend.add(
        "factor is the cost over each problem's best, in the geometric mean, where a miss or anything dearer counts as %s. solved_factor is over the solved problems alone."
            .formatted(Numbers.spell(Ranking.CAP)));
    if (shown.stream().allMatch(standing -> Double.isNaN(standing.low()))) {
      legend.add("An interval needs two families of problems.");
    }
    if (shown.stream().anyMatch(standing -> standing.tally().count(Verdict.NOT_RUN) > 0)) {
      legend.add(
          "A strategy has no rank if it lacks a run that is tight enough on some problem; 'accuracies' in a job supplies those.");
    }
    if (shown.stream().anyMatch(standing -> isPrivileged(standing.tally().strategy()))) {
      legend.add("* is told where the singularities are, or the true error.");
    }
    out.println();
    paragraph(String.join(" ", legend));
  }

  private static List<@Nullable Object> row(Standing standing, Currency other) {
    Tally tally = standing.tally();
    return TextTable.row(
        standing.rank() == null ? Figure.NONE : Figure.count(standing.rank()),
        tally.strategy().key() + (isPrivileged(tally.strategy()) ? " *" : ""),
        factor(standing.factor()),
        interval(standing.low(), standing.high()),
        new Figure(tally.count(Verdict.REACHED) + " of " + tally.rankings().size()),
        factor(tally.solvedFactor(standing.currency())),
        factor(tally.factor(other)));
  }

  private static boolean isPrivileged(Contender strategy) {
    return strategy.usesSingularities() || strategy.usesExactError();
  }

  /** Prints duels of one strategy. */
  void duels(List<Duel> duels) {
    if (duels.isEmpty()) {
      out.println("There is no other strategy to compare with.");
      return;
    }
    Duel any = duels.get(0);
    heading("Duels of " + any.strategyKey());
    TextTable.print(
        out,
        List.of(
            "rival",
            "wins",
            "losses",
            "ties",
            "common",
            "ratio",
            "95% interval",
            "p_value",
            "verdict"),
        duels.stream().map(RankingTables::row).toList());
    out.println();
    paragraph(
        String.format(
            Locale.ROOT,
            "ratio is the cost of %s over the rival's, in the geometric mean of the problems that both solved. A miss loses to any cost. p_value counts misses too, and is corrected for %,d comparisons. A verdict needs %s families of problems or more; these duels have up to %s.",
            any.strategyKey(),
            any.comparisons(),
            Duels.FEWEST_FAMILIES,
            duels.stream().mapToInt(Duel::families).max().orElse(0)));
  }

  private static List<@Nullable Object> row(Duel duel) {
    return TextTable.row(
        duel.rivalKey(),
        duel.wins(),
        duel.losses(),
        duel.ties(),
        duel.common(),
        factor(duel.ratio()),
        interval(duel.ratioLow(), duel.ratioHigh()),
        Figure.of("%.2g", duel.pValue()),
        duel.result().label());
  }

  private void heading(String subject) {
    List<Subject> problems = comparison.problems();
    long estimated = problems.stream().filter(one -> one.measure() == Measure.ESTIMATE).count();
    String measure =
        estimated == 0
            ? "true error"
            : estimated == problems.size() ? "ESTIMATED error" : "partly ESTIMATED error";
    String kind =
        comparison.problemClass().equals(Comparison.ALL_CLASSES)
            ? ""
            : " (" + comparison.problemClass() + ")";
    int counted = problems.size() - comparison.leftOut();
    paragraph(
        "%s by %s at %s %s, on %s %s%s%s"
            .formatted(
                subject,
                currency.label(),
                measure,
                Numbers.spell(comparison.accuracy()),
                counted,
                counted == 1 ? "problem" : "problems",
                kind,
                comparison.leftOut() == 0
                    ? ""
                    : ", without " + comparison.leftOut() + " that no strategy solved"));
    List<Limits> limits = problems.stream().flatMap(p -> p.limits().stream()).distinct().toList();
    out.println(
        limits.size() == 1
            ? "Limits: " + limits.get(0).describe()
            : "The runs have different limits.");
    out.println();
  }

  void otherAccuracies(List<Comparison> choices) {
    if (choices.size() > 1) {
      paragraph("--accuracy takes " + accuracies(choices) + ".");
    }
  }

  static String accuracies(List<Comparison> choices) {
    return choices.stream().map(one -> Numbers.spell(one.accuracy())).collect(joining(", "));
  }

  private void paragraph(String text) {
    out.println(WordUtils.wrap(TextTable.oneLine(text), WIDTH));
  }

  private static Figure factor(double x) {
    return Figure.of(x < 0.1 ? "%.2g" : "%.2f", x);
  }

  private static Figure interval(double low, double high) {
    return Double.isNaN(low)
        ? Figure.NONE
        : new Figure(factor(low).text() + " to " + factor(high).text());
  }
}
