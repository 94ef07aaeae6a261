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
  public static final View<Ranking> COSTS = costs();
  public static final View<Ranking> RANKINGS = rankings();
  public static final View<Standing> LEADERBOARD = leaderboard();
  public static final View<ProfilePoint> PROFILES = profiles();
  public static final View<Tuning> BEST_PARAMETERS = bestParameters();
  public static final List<View<?>> ALL =
      List.of(COSTS, RANKINGS, LEADERBOARD, PROFILES, BEST_PARAMETERS);

  private static final String AS_IN_RUNS = "As in runs";
  private static final String AS_IN_COSTS = "As in costs";
  private static final String AS_IN_LEADERBOARD = "As in leaderboard";

  private Views() {}

  private static View<Ranking> costs() {
    return new View<>("costs", Study::rankings)
        .with("problem_key", STRING, r -> r.cost().problem().key(), AS_IN_RUNS)
        .with("strategy_key", STRING, r -> r.cost().strategy().key(), AS_IN_RUNS)
        .with(
            "accuracy", DOUBLE, r -> r.cost().accuracy(), "A relative error: 1e-1, 1e-2 and so on")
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
            r -> r.cost().problem().measure(),
            "'error', or 'estimate' if the problem has no true error")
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
    return new View<>("leaderboard", Standing::of)
        .with("accuracy", DOUBLE, s -> s.tally().accuracy(), AS_IN_COSTS)
        .with("problem_class", STRING, Standing::problemClass, "A class, or 'all'")
        .with("cost", STRING, s -> s.currency().label(), "'dofs', 'work_dofs' or 'cpu_seconds'")
        .with("rank", INT, Standing::rank, "By factor; NULL if not_run is above 0")
        .with("strategy_key", STRING, s -> s.tally().strategy().key(), AS_IN_RUNS)
        .with(
            "factor",
            DOUBLE,
            Standing::factor,
            "Geometric mean of the factors over the best, with penalties")
        .with(
            "factor_low",
            DOUBLE,
            Standing::low,
            "Lower end of its 95% bootstrap interval; NULL for one problem")
        .with("factor_high", DOUBLE, Standing::high, "Upper end of that interval")
        .with(
            "problems",
            INT,
            s -> s.tally().rankings().size(),
            "Problem keys: the sum of the next four columns")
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
            s -> s.tally().measure(),
            "As in costs, or 'mixed' if the problems differ")
        .with("strategy", STRING, s -> s.tally().strategy().name(), AS_IN_RUNS)
        .with(
            "uses_singularities",
            BOOLEAN,
            s -> s.tally().strategy().usesSingularities(),
            AS_IN_RUNS)
        .with("uses_exact_error", BOOLEAN, s -> s.tally().strategy().usesExactError(), AS_IN_RUNS);
  }

  private static View<ProfilePoint> profiles() {
    return new View<>("profiles", ProfilePoint::of)
        .with("accuracy", DOUBLE, p -> p.tally().accuracy(), AS_IN_COSTS)
        .with("problem_class", STRING, ProfilePoint::problemClass, AS_IN_LEADERBOARD)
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
            "problems", INT, p -> p.tally().tried(), "Problem keys with any outcome but 'not_run'")
        .with("measure", STRING, p -> p.tally().measure(), AS_IN_LEADERBOARD);
  }

  private static View<Tuning> bestParameters() {
    return new View<>("best_parameters", Tuning::of)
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
            "The factor if each problem gets the setting that the others choose")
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
        .with("measure", STRING, t -> t.best().measure(), AS_IN_LEADERBOARD);
  }
}
