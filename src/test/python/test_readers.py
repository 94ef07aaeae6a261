"""DuckDB and pandas read a store as it is, and get the rows that "hpbench sql" gives."""

from datetime import datetime
from pathlib import Path

import pandas
import pytest
from commands import QUICK_JVM, Row, hpbench, sql
from stores import KEYS, ordered, read

NO_WARM_UP = ("--conf", "spark.hpbench.warmUpSeconds=0")
HANDFUL = 5

# With runs that are unsupported or end at a limit, for NULLs in columns of every type.
VARIED = """
name: Süli's "test", 1
problems: [l-shape, kink-1d, "wave-front:alpha=30,element=quad"]
strategies: [coef-decay, apriori, "typeparam:gamma=0.2,marker=doerfler", radical-grid]
tolerances: {from: 1e-1, to: 1e-3, per-decade: 3}
limits: {max-dofs: 400}
"""


@pytest.fixture(scope="module")
def store(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("readers")
    (folder / "job.yaml").write_text(VARIED, encoding="utf-8")
    hpbench("run", "job.yaml", *NO_WARM_UP, cwd=folder, java_options=QUICK_JVM)
    return folder / "results"


def from_sql(store: Path, table: str) -> list[Row]:
    rows = sql(store, f"SELECT * FROM {table}")
    for row in rows:
        if "finished_at" in row:
            row["finished_at"] = datetime.fromisoformat(row["finished_at"])
    return ordered(table, rows)


def from_pandas(store: Path, table: str) -> list[Row]:
    """pandas gives a map as a list of pairs, and NULL as NaN. DuckDB tells NaN from NULL."""

    def plain(value: object) -> object:
        if isinstance(value, list):
            return dict(value)
        return None if pandas.isna(value) else value

    records = pandas.read_parquet(store / table).to_dict("records")
    return ordered(table, [{name: plain(value) for name, value in r.items()} for r in records])


@pytest.mark.parametrize("table", KEYS)
def test_readers_agree_with_sql(store: Path, table: str) -> None:
    expected = from_sql(store, table)
    assert expected
    assert read(store, table) == expected
    assert from_pandas(store, table) == expected


def test_the_compared_store_has_nulls_and_maps(store: Path) -> None:
    runs = read(store, "runs")
    for column in ("message", "steps", "dofs", "error"):
        assert {row[column] is None for row in runs} == {True, False}, column
    assert any(row["strategy_params"].get("gamma") == "0.2" for row in runs)


def test_ten_thousand_runs_of_many_jobs_make_a_handful_of_files(tmp_path: Path) -> None:
    """One large job, which saves hundreds of files, then small ones: more jobs than a handful."""
    sizes = [95] + [1] * 5
    store = tmp_path / "results"
    for number, size in enumerate(sizes):
        gammas = [0.1 + (sum(sizes[:number]) + k) / 1000 for k in range(size)]
        job = tmp_path / f"job{number}.yaml"
        job.write_text(
            f"problems: [kink-1d: {{cells: {list(range(1, 11))}}}]\n"
            f"strategies: [typeparam: {{gamma: {gammas}}}]\n"
            "tolerances: {from: 1e-1, to: 1e-2, per-decade: 9}\n"
            "limits: {max-steps: 3}\n"
        )
        hpbench("run", job, "--store", store, *NO_WARM_UP, java_options=QUICK_JVM)
        for table in KEYS:
            assert 1 <= len(list((store / table).iterdir())) <= HANDFUL, (table, number)

    frames = {table: pandas.read_parquet(store / table) for table in KEYS}
    for table, frame in frames.items():
        assert not frame.duplicated(list(KEYS[table])).any(), table
    assert len(frames["runs"]) == len(frames["job_runs"]) == 10_000
    assert len(frames["steps"]) == (frames["runs"]["steps"] + 1).sum()
    assert len(frames["fits"]) == 1000
    assert sum(path.is_file() for path in store.rglob("*")) <= 2 * HANDFUL * len(KEYS)
