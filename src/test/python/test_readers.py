"""Other programs read a store as it is."""

from pathlib import Path

import duckdb
import pandas
from commands import sql


def test_readers_find_the_runs(quickstart_store: Path) -> None:
    ids = sorted(row["run_id"] for row in sql(quickstart_store, "SELECT run_id FROM runs"))
    assert len(ids) == 120
    assert sorted(pandas.read_parquet(quickstart_store / "runs")["run_id"]) == ids
    files = str(quickstart_store / "runs" / "*.parquet")
    assert sorted(duckdb.read_parquet(files).df()["run_id"]) == ids
