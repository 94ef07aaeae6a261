"""What it costs to bring the true error down to an accuracy."""

from typing import Any

import numpy as np
import pandas as pd

PAIR = ["problem_key", "strategy_key"]


def dofs_needed(runs: pd.DataFrame, accuracy: float) -> pd.DataFrame:
    """A row for each problem and strategy. `dofs` is NaN where the accuracy was missed.

    The accuracy is reached as in the view `costs` of "hpbench sql": by the loosest run that ends at
    or below it, after the last converged run that does not. The dofs are interpolated between those
    two runs. Where there are no such two, the view turns to steps; this charges the whole run.
    """
    if accuracy < runs.tolerance.min():
        raise ValueError(f"no run aimed at {accuracy:g}; add tighter tolerances to the job")
    pairs = runs.sort_values("tolerance", ascending=False).groupby(PAIR)
    rows = [(*pair, *_cost(ladder, accuracy)) for pair, ladder in pairs]
    return pd.DataFrame(rows, columns=[*PAIR, "dofs", "outcome"])


def _cost(ladder: pd.DataFrame, accuracy: float) -> tuple[float, str]:
    above: Any = None
    below: Any = None
    for run in ladder.itertuples():
        if run.error > accuracy and run.status == "converged":
            above, below = run, None
        elif run.error <= accuracy and below is None:
            below = run
    if below is None:
        if ladder.error.isna().all():
            return np.nan, f"no true error ({ladder.status.iloc[-1]})"
        return np.nan, f"missed ({ladder.status.iloc[-1]})"
    if above is None or below.status != "converged" or below.error == 0:
        return float(below.dofs), "reached"
    share = np.log(above.error / accuracy) / np.log(above.error / below.error)
    return above.dofs * (below.dofs / above.dofs) ** share, "reached"
