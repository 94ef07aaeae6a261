package org.hpbench.analysis;

import static org.hpbench.analysis.Views.AS_IN_COSTS;
import static org.hpbench.analysis.Views.AS_IN_LEADERBOARD;
import static org.hpbench.analysis.Views.AS_IN_RUNS;
import static org.hpbench.run.Column.Type.BIGINT;
import static org.hpbench.run.Column.Type.DOUBLE;
import static org.hpbench.run.Column.Type.INT;
import static org.hpbench.run.Column.Type.STRING;

/** The columns of {@code head_to_head}. Their names are a contract. */
final class DuelView {
  private DuelView() {}

  static View<Duel> columns() {
    return new View<Duel>("head_to_head", study -> study.duels().stream().flatMap(Duels::all))
        .with("accuracy", DOUBLE, d -> d.heading().accuracy(), AS_IN_COSTS)
        .with("problem_class", STRING, d -> d.heading().problemClass(), AS_IN_LEADERBOARD)
        .with("cost", STRING, d -> d.heading().currency().label(), AS_IN_LEADERBOARD)
        .with("strategy_key", STRING, Duel::strategyKey, AS_IN_RUNS)
        .with("rival_key", STRING, Duel::rivalKey, "Another strategy key")
        .with(
            "wins",
            INT,
            Duel::wins,
            "Problem keys on which the strategy costs less; a miss loses to any cost")
        .with("losses", INT, Duel::losses, "Those on which the rival does")
        .with("ties", INT, Duel::ties, "Those with equal costs, or two misses")
        .with("common", INT, Duel::common, "Those that both solved")
        .with(
            "ratio",
            DOUBLE,
            Duel::ratio,
            "On those, the geometric mean of the strategy's cost over the rival's")
        .with(
            "ratio_low",
            DOUBLE,
            Duel::ratioLow,
            "Lower end of its 95% interval; NULL for one family of problems")
        .with("ratio_high", DOUBLE, Duel::ratioHigh, "Upper end of that interval")
        .with(
            "p_value",
            DOUBLE,
            Duel::pValue,
            "Of a test that neither is better, with misses, corrected for comparisons; NULL for one family")
        .with(
            "verdict",
            STRING,
            d -> d.result().label(),
            "'better' or 'worse' than the rival if p_value is below 0.05; else 'undecided'")
        .with("families", INT, Duel::families, "Families of problems that the test rests on")
        .with(
            "comparisons",
            BIGINT,
            Duel::comparisons,
            "Pairs of strategies that p_value is corrected for")
        .with("measure", STRING, d -> d.heading().measure(), AS_IN_LEADERBOARD)
        .with("caveat", STRING, d -> d.heading().caveat(), AS_IN_LEADERBOARD)
        .withRevision();
  }
}
