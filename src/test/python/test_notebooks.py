"""The notebooks run on fresh stores, and compute what hpbench does."""

import ast
import json
import re
import runpy
import shutil
from pathlib import Path

import duckdb
import nbformat
import pytest
from commands import PATIENCE_SECONDS, QUICK_JVM, ROOT, Row, environment, hpbench
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from stores import read

NOTEBOOKS = ROOT / "notebooks"
JOBS = {"tour": "quickstart", "survey": "survey", "tuning": "gamma-sweep"}
NO_WARM_UP = ("--conf", "spark.hpbench.warmUpSeconds=0")
STORE_MODULE = runpy.run_path(str(NOTEBOOKS / "store.py"))

# The limit makes strategies miss on wave-front.
SMALL_SURVEY = """
name: survey
problems: survey
strategies: [survey, "coef-decay:spectrum=orthogonal"]
tolerances: [1e-1, 5e-2, 2.5e-2, 1e-2, 5e-3, 2.5e-3, 1e-3]
limits: {max-dofs: 4000}
"""

AT_ONE_ACCURACY = "SELECT * FROM costs WHERE accuracy = 1e-3"

Pair = tuple[str, str]


@pytest.fixture(scope="module")
def store(quickstart_store: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """All three jobs in one store, where they share some problems and strategies."""
    folder = tmp_path_factory.mktemp("note books")
    shutil.copytree(quickstart_store, folder / "results")
    (folder / "survey.yaml").write_text(SMALL_SURVEY)
    for job in ("survey.yaml", ROOT / "jobs" / "gamma-sweep.yaml"):
        hpbench("run", job, *NO_WARM_UP, cwd=folder, java_options=QUICK_JVM)
    return folder / "results"


def execute(
    name: str, cwd: Path, store: Path | None, *frames: str, figures: int = 0
) -> list[list[Row]]:
    """Runs a notebook in a kernel that starts in cwd, and returns some of its data frames."""
    notebook = nbformat.read(NOTEBOOKS / f"{name}.ipynb", as_version=4)
    dumps = [f"{frame}.reset_index().to_json(orient='records')" for frame in frames]
    notebook.cells += [nbformat.v4.new_code_cell(dump) for dump in dumps]
    client = NotebookClient(notebook, timeout=PATIENCE_SECONDS, startup_timeout=PATIENCE_SECONDS)
    client.execute(cwd=str(cwd), env=environment({"HPBENCH_STORE": str(store)} if store else {}))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == figures
    assert not [output.text for output in outputs if "Warning" in output.get("text", "")]
    return [json.loads(ast.literal_eval(o.data["text/plain"])) for o in outputs[-len(frames) :]]


def by_pair(rows: list[Row]) -> dict[Pair, Row]:
    return {(row["problem_key"], row["strategy_key"]): row for row in rows}


def runs_of(store: Path, job: str) -> list[Row]:
    ids = {row["run_id"] for row in read(store, "job_runs") if row["job"] == job}
    return [run for run in read(store, "runs") if run["run_id"] in ids]


def costs_of(store: Path, job: str, query: str) -> list[Row]:
    args = ("sql", "--store", store, "--job", job, "--format", "json", query)
    return json.loads(hpbench(*args, java_options=QUICK_JVM).stdout)


def assert_costs_agree(needed: list[Row], costs: list[Row]) -> None:
    own = by_pair(needed)
    assert own.keys() == by_pair(costs).keys()
    assert "runs" in {cost["source"] for cost in costs}
    for pair, cost in by_pair(costs).items():
        assert own[pair]["outcome"].split()[0] == cost["outcome"], pair
        if cost["outcome"] == "missed":
            assert own[pair]["outcome"] == f"missed ({cost['reason'].split()[0]})"
        if cost["source"] != "path":
            assert own[pair]["dofs"] == pytest.approx(cost["dofs"]), pair


def test_each_names_its_job_and_has_no_outputs() -> None:
    assert {file.stem for file in NOTEBOOKS.glob("*.ipynb")} == set(JOBS)
    for name, job in JOBS.items():
        cells = nbformat.read(NOTEBOOKS / f"{name}.ipynb", as_version=4).cells
        assert f"bin/hpbench run jobs/{job}.yaml" in cells[0].source
        assert not any(cell.get("outputs") or cell.get("execution_count") for cell in cells)


def test_the_tour_finds_the_default_store(quickstart_store: Path, tmp_path: Path) -> None:
    shutil.copytree(NOTEBOOKS, tmp_path / "notebooks")
    (tmp_path / "results").symlink_to(quickstart_store)
    frames = ("fits", "needed", "steps")
    fits, needed, steps = execute("tour", tmp_path / "notebooks", None, *frames, figures=1)
    stored = by_pair(read(quickstart_store, "fits"))
    assert {pair: row["fit_c"] for pair, row in by_pair(fits).items()} == pytest.approx(
        {pair: row["fit_c"] for pair, row in stored.items()}
    )
    assert by_pair(needed).keys() == stored.keys()
    assert by_pair(steps).keys() == stored.keys()
    assert len({step["run_id"] for step in steps}) == len(stored)
    assert_costs_agree(needed, costs_of(quickstart_store, "quickstart", AT_ONE_ACCURACY))
    assert {row["strategy_key"] for row in needed if row["uses_singularities"]} == {"apriori"}


def test_the_survey_fits_its_own_runs_as_hpbench_does(store: Path) -> None:
    exponents, needed = execute("survey", ROOT, store, "exponents", "needed", figures=3)
    shared = by_pair(runs_of(store, "quickstart"))
    stored = by_pair(read(store, "fits"))
    assert len(exponents) == 28
    compared = 0
    for pair, row in by_pair(exponents).items():
        assert (row["published"] is None) == ("orthogonal" in row["strategy_key"])
        if pair in shared:
            assert row["points"] < stored[pair]["points"]
            assert row["low"] is None
        elif stored[pair]["source"] == "runs":
            assert row["points"] == stored[pair]["points"]
            assert row["C"] == pytest.approx(stored[pair]["fit_c"], abs=2e-3)
            assert row["low"] == pytest.approx(stored[pair]["fit_c_low"], abs=1e-9)
            compared += 1
        else:
            assert row["C"] is None
    assert compared >= 5

    costs = costs_of(store, "survey", AT_ONE_ACCURACY)
    assert len(costs) == 28
    assert {cost["outcome"] for cost in costs} == {"reached", "missed", "not_run"}
    assert_costs_agree([row for row in needed if row["accuracy"] == 1e-3], costs)


def test_tuning_agrees_with_the_views(store: Path) -> None:
    needed, verdict = execute("tuning", NOTEBOOKS, store, "needed", "verdict", figures=1)
    query = """
        SELECT c.*, factor, held_out_factor, default_factor, problems - held_out_solved AS misses
        FROM costs c JOIN best_parameters USING (accuracy) WHERE accuracy = 1e-3 AND cost = 'dofs'
    """
    costs = costs_of(store, "gamma-sweep", query)
    assert {"runs", None} <= {cost["source"] for cost in costs}
    assert_costs_agree(needed, costs)

    rows = {row["index"]: row for row in verdict}
    assert {name: row["factor"] for name, row in rows.items()} == pytest.approx(
        {
            "best on all problems": costs[0]["factor"],
            "held out": costs[0]["held_out_factor"],
            "default": costs[0]["default_factor"],
        },
        rel=0.02,  # The view interpolates some costs between steps, not runs.
    )
    assert rows["held out"]["missed"] == costs[0]["misses"]


def test_a_missing_store_names_the_command(tmp_path: Path) -> None:
    with pytest.raises(CellExecutionError) as fault:
        execute("tuning", ROOT, tmp_path / "no store")
    assert f"bin/hpbench run jobs/gamma-sweep.yaml --store '{tmp_path}/no store'" in str(
        fault.value
    )
    assert list(tmp_path.iterdir()) == []


def rewritten(store: Path, folder: Path, **queries: str) -> str:
    """A copy of the tables, in which each query stands for the table `t` that it is named after."""
    for table in STORE_MODULE["TABLES"]:
        (folder / table).mkdir()
        rows = duckdb.read_parquet(str(store / table / "*.parquet"))
        rows.query("t", queries.get(table, "FROM t")).to_parquet(str(folder / table / "a.parquet"))
    return str(folder)


@pytest.mark.parametrize(
    ("job", "message"),
    [("survey", "has no job 'survey'"), ("quickstart", "has only {kept} of the {listed} runs")],
)
def test_a_missing_or_unfinished_job_names_the_command(
    job: str, message: str, quickstart_store: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    half = rewritten(quickstart_store, tmp_path, runs="FROM t WHERE problem = 'l-shape'")
    monkeypatch.setenv("HPBENCH_STORE", half)
    problems = [run["problem"] for run in read(quickstart_store, "runs")]
    message = message.format(kept=problems.count("l-shape"), listed=len(problems))
    with pytest.raises(STORE_MODULE["StoreError"], match=f"(?s){message}.*run jobs/{job}.yaml"):
        STORE_MODULE["open_job"](job)


def test_a_newer_revision_is_named_and_left_out(
    quickstart_store: Path,
    tmp_path: Path,
    monkeypatch: pytest.MonkeyPatch,
    capsys: pytest.CaptureFixture[str],
) -> None:
    both = "FROM t UNION ALL SELECT * REPLACE (run_id || '+' AS run_id, 999 AS revision) FROM t"
    fits = "SELECT * REPLACE (999 AS revision) FROM t"
    store = rewritten(quickstart_store, tmp_path, runs=both, steps=both, fits=fits)
    monkeypatch.setenv("HPBENCH_STORE", store)
    db = STORE_MODULE["open_job"]("quickstart")
    count = len(read(quickstart_store, "runs"))
    assert re.search(f"\n{count} of them are outdated.* 999", capsys.readouterr().out)
    assert len(db.table("runs")) == count
    assert len(db.table("steps")) == len(read(quickstart_store, "steps"))
    assert len(db.table("fits")) == 0


def test_a_higher_revision_of_another_pair_outdates_nothing(
    quickstart_store: Path,
    tmp_path: Path,
    monkeypatch: pytest.MonkeyPatch,
    capsys: pytest.CaptureFixture[str],
) -> None:
    mixed = "SELECT * REPLACE (if(strategy_key = 'apriori', 2, 1) AS revision) FROM t"
    other = "SELECT * REPLACE (run_id || '+' AS run_id, 'fin' AS problem_key, 3 AS revision) FROM t"
    store = rewritten(quickstart_store, tmp_path, runs=f"{mixed} UNION ALL {other}", fits=mixed)
    monkeypatch.setenv("HPBENCH_STORE", store)
    db = STORE_MODULE["open_job"]("quickstart")
    assert "outdated" not in capsys.readouterr().out
    assert len(db.table("runs")) == len(read(quickstart_store, "runs"))
    assert len(db.table("fits")) == 12
