package org.hpbench.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hpbench.analysis.Comparison;
import org.hpbench.analysis.Currency;
import org.hpbench.analysis.Duel;
import org.hpbench.analysis.Standing;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.View;
import org.hpbench.analysis.Views;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.param.Numbers;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rank",
    description = {
      "Ranks a store's strategies by what it costs them to reach one true error.",
      "The rows are those of the view leaderboard, or with --against, of head_to_head."
    },
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench rank",
      "  hpbench rank --job nist --accuracy 1e-4 --class 'point singularity' --cost cpu_seconds",
      "  hpbench rank --against smooth-pred --format csv"
    })
final class RankCommand implements Callable<Integer> {
  private static final Param<Double> ACCURACY =
      Param.real("--accuracy", 1e-4, Range.above(0), "A relative true error");
  private static final Param<String> COST =
      Param.choice(
          "--cost", "dofs", Stream.of(Currency.values()).map(Currency::label).toList(), "A cost");

  private final Console console;

  @Option(
      names = "--accuracy",
      paramLabel = "A",
      description = "The true error (default: the tightest that most runs reach).")
  @Nullable String accuracy;

  @Option(
      names = "--class",
      paramLabel = "C",
      description =
          "smooth, 'point singularity', 'front or layer' or 'line singularity' (default: all).")
  String problemClass = Comparison.ALL_CLASSES;

  @Option(
      names = "--cost",
      paramLabel = "COST",
      description = "dofs (the default), work_dofs or cpu_seconds.")
  String cost = COST.describeDefault();

  @Option(
      names = "--against",
      paramLabel = "STRATEGY",
      description = "Show this strategy's duels with each of the others.")
  @Nullable String against;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  Format format = Format.TABLE;

  @Mixin ScopeOptions runs = new ScopeOptions();
  @Mixin StoreOptions options = new StoreOptions();

  private record Reading(Study study, List<String> notes) {}

  RankCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Currency currency = Currency.valueOf(COST.parse(cost).toUpperCase(Locale.ROOT));
    Optional<Double> wanted = Optional.ofNullable(accuracy).map(ACCURACY::parse);
    LiveStore store = new LiveStore(options.store(), runs.scope());
    Reading reading = store.read(now -> new Reading(store.study(now), store.notes(now)));
    Study study = reading.study();
    runs.requireRuns(study);

    List<Comparison> choices = ofClass(study);
    Comparison comparison =
        wanted.map(a -> at(a, choices)).orElseGet(() -> Study.headline(choices));
    RankingTables tables = new RankingTables(console.out(), comparison, currency);
    if (against == null) {
      List<Standing> standings = comparison.standings(currency);
      print(Views.LEADERBOARD, standings, study, () -> tables.leaderboard(Integer.MAX_VALUE));
    } else {
      List<Duel> duels =
          comparison
              .duels(currency)
              .of(StrategyNames.place(against, study.strategies()))
              .sorted(Comparator.comparingDouble(RankCommand::disadvantage).reversed())
              .toList();
      print(Views.HEAD_TO_HEAD, duels, study, () -> tables.duels(duels));
    }
    if (format == Format.TABLE) {
      tables.otherAccuracies(choices);
    }
    console.out().flush();
    reading.notes().forEach(console::note);
    comparison.caveats(currency).forEach(console::note);
    return Cli.DONE;
  }

  /** Where the two have solved no problem in common, the misses decide. */
  private static double disadvantage(Duel duel) {
    return duel.common() > 0 ? duel.ratio() : duel.losses() > duel.wins() ? Double.MAX_VALUE : 0;
  }

  private <R> void print(View<R> view, List<R> rows, Study study, Runnable asTable) {
    if (format == Format.TABLE) {
      asTable.run();
    } else {
      format.print(
          console.out(),
          view.table().columnNames(),
          rows.stream().map(row -> view.cells(row, study.revision())));
    }
  }

  private List<Comparison> ofClass(Study study) {
    List<String> classes =
        study.comparisons().stream().map(Comparison::problemClass).distinct().toList();
    String label =
        classes.stream()
            .filter(one -> Names.normal(one).equals(Names.normal(problemClass)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "no problem has the class %s; there are: %s"
                            .formatted(Names.quote(problemClass), String.join(", ", classes))));
    return study.ofClass(label);
  }

  private static Comparison at(double accuracy, List<Comparison> choices) {
    return choices.stream()
        .filter(one -> one.accuracy() == accuracy)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "no run aims at the accuracy %s; there are %s. Name it under 'accuracies' in a job"
                        .formatted(Numbers.spell(accuracy), RankingTables.accuracies(choices))));
  }
}
