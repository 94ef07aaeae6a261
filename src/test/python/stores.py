"""Reads stores with DuckDB, which starts in a moment."""

from pathlib import Path

import duckdb
from commands import Row

KEYS = {
    "runs": ("run_id",),
    "steps": ("run_id", "step"),
    "job_runs": ("job", "run_id"),
    "fits": ("problem_key", "strategy_key"),
}


def ordered(table: str, rows: list[Row]) -> list[Row]:
    return sorted(rows, key=lambda row: [row[column] for column in KEYS[table]])


def read(store: Path, table: str) -> list[Row]:
    rows = duckdb.read_parquet(str(store / table / "*.parquet")).to_arrow_table()
    return ordered(table, rows.to_pylist(maps_as_pydicts="strict"))


def references(store: Path) -> dict[str, int]:
    """The size of each reference solution's file, by its name."""
    return {file.name: file.stat().st_size for file in (store / "_hpbench/references").iterdir()}


def results(store: Path) -> dict[str, list[Row]]:
    """All tables, without the columns that depend on the clock."""

    def is_clocked(column: str) -> bool:
        return column == "finished_at" or (column.endswith("_seconds") and column != "max_seconds")

    return {
        table: [
            {column: value for column, value in row.items() if not is_clocked(column)}
            for row in read(store, table)
        ]
        for table in KEYS
    }
