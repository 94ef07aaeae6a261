"""What it costs to bring the true error down to an accuracy."""

import duckdb
import numpy as np
import pandas as pd

PAIR = ["problem_key", "strategy_key"]
WIDEST_SPAN = 2.5  # Decades of error over which a cost may be interpolated.


def dofs_needed(db: duckdb.DuckDBPyConnection, accuracy: float) -> pd.DataFrame:
    """A row for each problem and strategy of a job. `dofs` is NaN unless `outcome` is "reached".

    The accuracy is reached as in the view `costs` of "hpbench sql": by the loosest run that ends at
    or below it, after the last converged run that does not. The dofs are interpolated between those
    two runs. Where there are no such two, or the runs ignore the tolerance, they are interpolated
    between two steps. The view does that also where the runs merely happen to follow one path.
    """
    runs = db.sql("FROM runs ORDER BY tolerance DESC").df()
    steps = db.sql("SELECT run_id, dofs, error FROM steps ORDER BY run_id, step").df()
    pairs = runs.groupby(PAIR)
    rows = [(*pair, *_cost(ladder, steps, accuracy)) for pair, ladder in pairs]
    needed = pd.DataFrame(rows, columns=[*PAIR, "dofs", "outcome"])
    if needed.dofs.isna().all() and accuracy < runs.tolerance.min():
        raise ValueError(f"no run aimed at {accuracy:g}; name it under 'accuracies' in the job")
    return needed


def _cost(ladder: pd.DataFrame, steps: pd.DataFrame, accuracy: float) -> tuple[float, str]:
    above: pd.Series | None = None
    below: pd.Series | None = None
    for _, run in ladder.iterrows():
        if run.error > accuracy and run.status == "converged":
            above, below = run, None
        elif run.error <= accuracy and below is None:
            below = run
    if below is None:
        return np.nan, _shortfall(ladder)
    # Stores of revision 1 may lack the column.
    one_path = "uses_tolerance" in ladder and ladder.uses_tolerance.eq(False).fillna(False).all()
    ends = not one_path and below.status == "converged"
    if ends and above is not None and _are_near(above, below):
        return _between(above, below, accuracy), "reached"
    return _along(steps[steps.run_id == below.run_id], accuracy), "reached"


def _along(steps: pd.DataFrame, accuracy: float) -> float:
    """The last crossing counts, from which the error stays at or below the accuracy."""
    short = np.flatnonzero(~(steps.error <= accuracy))
    if not short.size:
        return float(steps.dofs.iloc[0])
    above, below = steps.iloc[short[-1]], steps.iloc[short[-1] + 1]
    return _between(above, below, accuracy) if _are_near(above, below) else float(below.dofs)


def _shortfall(ladder: pd.DataFrame) -> str:
    """Only a run that did not converge makes a miss."""
    tried = ladder[ladder.status != "unsupported"]
    if tried.empty:
        return "unsupported"
    if (tried.error.isna() & tried.estimate.notna()).any():
        return "not_run (error not measured)"
    stopped = tried.status[tried.status != "converged"]
    return "not_run (none tight enough)" if stopped.empty else f"missed ({stopped.iloc[0]})"


def _are_near(above: pd.Series, below: pd.Series) -> bool:
    return bool(above.error <= below.error * 10**WIDEST_SPAN)


def _between(above: pd.Series, below: pd.Series, accuracy: float) -> float:
    share = np.log(above.error / accuracy) / np.log(above.error / below.error)
    return float(above.dofs * (below.dofs / above.dofs) ** share)
