package org.hpbench.analysis;

import static org.hpbench.run.Column.Type.BOOLEAN;
import static org.hpbench.run.Column.Type.DOUBLE;
import static org.hpbench.run.Column.Type.INT;
import static org.hpbench.run.Column.Type.STRING;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hpbench.run.Column;

/** The columns of the views. Their names are a contract. */
public final class Views {
  public static final View<Ranking> COSTS = withCauses(costs());
  public static final View<Ranking> RANKINGS = withCauses(rankings());
  public static final View<Standing> LEADERBOARD = leaderboard();
  public static final View<Duel> HEAD_TO_HEAD = DuelView.columns();
  public static final View<ProfilePoint> PROFILES = profiles();
  public static final View<Tuning> BEST_PARAMETERS = bestParameters();
  public static final List<View<?>> ALL =
      List.of(COSTS, RANKINGS, LEADERBOARD, HEAD_TO_HEAD, PROFILES, BEST_PARAMETERS);

  static final String AS_IN_RUNS = "As in runs";
  static final String AS_IN_COSTS = "As in costs";
  static final String AS_IN_LEADERBOARD = "As in leaderboard";

  private Views() {}

  private static View<Ranking> costs() {
    return new View<Ranking>("costs", study -> study.rankings().stream())
        .with("problem_key", STRING, r -> r.cost().problem().key(), AS_IN_RUNS)
        .with("strategy_key", STRING, r -> r.cost().strategy().key(), AS_IN_RUNS)
        .with(
            "accuracy",
            DOUBLE,
            r -> r.cost().accuracy(),
            "A relative error that a job names, or a decade")
        .with(
            "outcome",
            STRING,
            r -> r.cost().verdict().label(),
            "'reached', 'missed', 'unsupported' or 'not_run'")
        .with("dofs", DOUBLE, r -> r.cost().price().dofs(), "dofs needed; NULL unless reached")
        .with("unknowns", DOUBLE, r -> r.cost().price().unknowns(), "unknowns needed")
        .with("work_dofs", DOUBLE, r -> r.cost().price().workDofs(), "work_dofs needed")
        .with("cpu_seconds", DOUBLE, r -> r.cost().price().cpuSeconds(), "cpu_seconds needed")
        .with(
            "measure",
            STRING,
            r -> r.cost().problem().measure().label(),
            "'error'; 'reference' if that is against a reference solution; 'estimate' if there is none")
        .with(
            "source",
            STRING,
            basis(Cost.Basis::source),
            "The points used: 'runs', 'path' or 'steps'")
        .with(
            "span",
            DOUBLE,
            basis(Cost.Basis::span),
            "Decades of error between the two points; NULL for one point")
        .with(
            "run_id",
            STRING,
            basis(b -> b.run().runId()),
            "The run with the point at or below the accuracy")
        .with("tolerance", DOUBLE, basis(b -> b.run().tolerance()), "That run's tolerance")
        .with("problem", STRING, r -> r.cost().problem().name(), AS_IN_RUNS)
        .with(
            "problem_class",
            STRING,
            r -> r.cost().problem().problemClass(),
            "As in runs, with 'unclassified' for NULL")
        .with("strategy", STRING, r -> r.cost().strategy().name(), AS_IN_RUNS)
        .with(
            "uses_singularities", BOOLEAN, r -> r.cost().strategy().usesSingularities(), AS_IN_RUNS)
        .with("uses_exact_error", BOOLEAN, r -> r.cost().strategy().usesExactError(), AS_IN_RUNS);
  }

  private static View<Ranking> withCauses(View<Ranking> view) {
    return view.with("revision", INT, r -> r.cost().revision(), "That of the pair's runs")
        .with(
            "reason",
            STRING,
            r ->
                r.cost().shortfall() == null
                    ? null
                    : r.cost().shortfall().reason(r.cost().accuracy()),
            "Why the accuracy was not reached, and how near it came")
        .with(
            "nearest_error",
            DOUBLE,
            r -> r.cost().shortfall() == null ? null : r.cost().shortfall().nearest(),
            "The least error above the accuracy at which a run ended; NULL if reached")
        .with(
            "problem_family",
            STRING,
            r -> r.cost().problem().family(),
            "The name that a problem shares with its variants");
  }

  private static Column.Getter<Ranking> basis(Function<Cost.Basis, Object> part) {
    return ranking -> Optional.ofNullable(ranking.cost().basis()).map(part).orElse(null);
  }

  private static View<Ranking> rankings() {
    View<Ranking> view = costs().named("rankings");
    for (Currency currency : Currency.values()) {
      String cost = currency.label();
      view =
          view.with(
                  cost + "_factor",
                  DOUBLE,
                  r -> r.factor(currency),
                  cost + " over the least of any strategy")
              .with(
                  cost + "_rank",
                  INT,
                  r -> r.rank(currency),
                  "1 for the least; equals share a rank");
    }
    return view;
  }

  private static View<Standing> leaderboard() {
    return new View<Standing>("leaderboard", study -> Standing.of(study).stream())
        .with("accuracy", DOUBLE, s -> s.tally().accuracy(), AS_IN_COSTS)
        .with("problem_class", STRING, s -> s.comparison().problemClass(), "A class, or 'all'")
        .with("cost", STRING, s -> s.currency().label(), "'dofs', 'work_dofs' or 'cpu_seconds'")
        .with(
            "rank", INT, Standing::rank, "By factor; NULL if not_run is above 0, or problems is 0")
        .with("strategy_key", STRING, s -> s.tally().strategy().key(), AS_IN_RUNS)
        .with(
            "factor",
            DOUBLE,
            Standing::factor,
            "Geometric mean of the factors over the best, each at most 10, and 10 for a miss")
        .with(
            "factor_low",
            DOUBLE,
            Standing::low,
            "Lower end of its 95% interval; NULL for one family of problems")
        .with("factor_high", DOUBLE, Standing::high, "Upper end of that interval")
        .with(
            "problems",
            INT,
            s -> s.tally().rankings().size(),
            "Problem keys that some strategy solved: the sum of the next four columns")
        .with(
            "solved",
            INT,
            s -> s.tally().count(Verdict.REACHED),
            "Those with the outcome 'reached'")
        .with("missed", INT, s -> s.tally().count(Verdict.MISSED), "Those with 'missed'")
        .with(
            "unsupported",
            INT,
            s -> s.tally().count(Verdict.UNSUPPORTED),
            "Those with 'unsupported'")
        .with("not_run", INT, s -> s.tally().count(Verdict.NOT_RUN), "Those with 'not_run'")
        .with(
            "measure",
            STRING,
            s -> s.comparison().measure(),
            "As in costs: 'reference' if any problem has it, and 'mixed' if some have 'estimate'")
        .with("strategy", STRING, s -> s.tally().strategy().name(), AS_IN_RUNS)
        .with(
            "uses_singularities",
            BOOLEAN,
            s -> s.tally().strategy().usesSingularities(),
            AS_IN_RUNS)
        .with("uses_exact_error", BOOLEAN, s -> s.tally().strategy().usesExactError(), AS_IN_RUNS)
        .withRevision()
        .with(
            "solved_factor",
            DOUBLE,
            s -> s.tally().solvedFactor(s.currency()),
            "Geometric mean of the factors on the problems that it solved, with no cap")
        .with(
            "left_out", INT, s -> s.comparison().leftOut(), "Problem keys that no strategy solved")
        .with(
            "caveat",
            STRING,
            s -> s.comparison().caveat(s.currency()),
            "Any of 'estimates', 'mixed limits', 'mixed hosts or versions' and 'tight runs'; else NULL");
  }

  private static View<ProfilePoint> profiles() {
    return new View<ProfilePoint>("profiles", study -> ProfilePoint.of(study).stream())
        .with("accuracy", DOUBLE, p -> p.tally().accuracy(), AS_IN_COSTS)
        .with("problem_class", STRING, p -> p.comparison().problemClass(), AS_IN_LEADERBOARD)
        .with("cost", STRING, p -> p.currency().label(), AS_IN_LEADERBOARD)
        .with("strategy_key", STRING, p -> p.tally().strategy().key(), AS_IN_RUNS)
        .with(
            "factor",
            DOUBLE,
            ProfilePoint::factor,
            "1, and each factor over the best at which the profile rises")
        .with("share", DOUBLE, p -> (double) p.solved() / p.tally().tried(), "solved over problems")
        .with("solved", INT, ProfilePoint::solved, "Problem keys solved within that factor")
        .with(
            "problems",
            INT,
            p -> p.tally().tried(),
            "As in leaderboard, without those that are 'not_run'")
        .with("measure", STRING, p -> p.comparison().measure(), AS_IN_LEADERBOARD)
        .withRevision()
        .with("caveat", STRING, p -> p.comparison().caveat(p.currency()), AS_IN_LEADERBOARD);
  }

  private static View<Tuning> bestParameters() {
    return new View<Tuning>("best_parameters", study -> Tuning.of(study).stream())
        .with("strategy", STRING, t -> t.best().strategy().name(), AS_IN_RUNS)
        .with("accuracy", DOUBLE, t -> t.best().accuracy(), AS_IN_COSTS)
        .with("cost", STRING, t -> t.currency().label(), AS_IN_LEADERBOARD)
        .with(
            "strategy_key",
            STRING,
            t -> t.best().strategy().key(),
            "The setting with the least factor")
        .with(
            "factor",
            DOUBLE,
            t -> t.best().factor(t.currency()),
            "Its factor as in leaderboard, on the problems that chose it")
        .with(
            "held_out_factor",
            DOUBLE,
            t -> t.heldOut() == null ? null : t.heldOut().factor(t.currency()),
            "The factor if each family of problems gets the setting that the others choose")
        .with(
            "default_factor",
            DOUBLE,
            t -> t.byDefault() == null ? null : t.byDefault().factor(t.currency()),
            "The factor of the default setting, if that was run")
        .with("settings", INT, Tuning::settings, "Strategy keys compared")
        .with("problems", INT, t -> t.best().tried(), "Problem keys that all of them were run on")
        .with(
            "solved",
            INT,
            t -> t.best().count(Verdict.REACHED),
            "Those that the best setting solved")
        .with(
            "held_out_solved",
            INT,
            t -> t.heldOut() == null ? null : t.heldOut().count(Verdict.REACHED),
            "Those solved by the setting that the others choose")
        .with("measure", STRING, t -> t.comparison().measure(), AS_IN_LEADERBOARD)
        .withRevision()
        .with("caveat", STRING, t -> t.comparison().caveat(t.currency()), AS_IN_LEADERBOARD);
  }
}
