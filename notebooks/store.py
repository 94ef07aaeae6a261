"""Opens one job's part of a store's Parquet tables in DuckDB."""

import os
import shlex
from pathlib import Path

import duckdb

ROOT = Path(__file__).resolve().parent.parent
TABLES = ("runs", "steps", "job_runs", "fits")

VIEWS = """
CREATE VIEW runs AS FROM all_runs SEMI JOIN job USING (run_id);
CREATE VIEW steps AS FROM all_steps SEMI JOIN job USING (run_id);
CREATE VIEW fits AS
  WITH other_runs AS (FROM all_runs ANTI JOIN job USING (run_id))
  FROM all_fits
    SEMI JOIN runs USING (problem_key, strategy_key, revision)
    ANTI JOIN other_runs USING (problem_key, strategy_key, revision);
"""

# Revisions differ between pairs. Only a higher one of the same pair makes a run outdated.
OUTDATED = """
WITH pairs AS (SELECT problem_key, strategy_key, max(revision) AS newest FROM all_runs GROUP BY ALL)
SELECT count(*), max(newest) FROM runs JOIN pairs USING (problem_key, strategy_key)
WHERE revision < newest
"""


class StoreError(Exception):
    """The store lacks what a notebook needs."""

    def _render_traceback_(self) -> list[str]:
        """Makes Jupyter show the message alone."""
        return [str(self)]


def open_job(job: str) -> duckdb.DuckDBPyConnection:
    """Connects to the store in HPBENCH_STORE, or else results/, relative to the project's root.

    The views `runs` and `steps` hold the job's rows, and `fits` the fits that rest on those alone.
    `all_runs`, `all_steps`, `all_job_runs` and `all_fits` are the whole tables.
    """
    store = ROOT / Path(os.environ.get("HPBENCH_STORE") or "results").expanduser()

    def lacking(fault: str) -> StoreError:
        option = "" if store == ROOT / "results" else f" --store {shlex.quote(str(store))}"
        return StoreError(
            f"{store} {fault}. In {ROOT}, run\n\n    bin/hpbench run jobs/{job}.yaml{option}\n\n"
            "or set HPBENCH_STORE to another store before starting Jupyter."
        )

    db = duckdb.connect()
    for table in TABLES:
        files = sorted(str(file) for file in (store / table).glob("*.parquet"))
        if not files:
            raise lacking("holds no finished job")
        db.read_parquet(files, union_by_name=True).create_view(f"all_{table}")
    db.execute("CREATE TABLE job AS SELECT run_id FROM all_job_runs WHERE job = ?", [job])
    db.execute(VIEWS)

    [(wanted,)] = db.sql("SELECT count(*) FROM job").fetchall()
    [(stored,)] = db.sql("SELECT count(*) FROM runs").fetchall()
    [(total,)] = db.sql("SELECT count(*) FROM all_runs").fetchall()
    if not wanted:
        raise lacking(f"has no job '{job}'")
    if stored < wanted:
        raise lacking(f"has only {stored} of the {wanted} runs that '{job}' lists")
    print(f"{store}: {stored} runs of '{job}'; {total - stored} others unused")
    [(outdated, newest)] = db.sql(OUTDATED).fetchall()
    if outdated:
        print(
            f"{outdated} of them are outdated: the store has their pairs in revisions up to "
            f"{newest}. Run the job again to renew them."
        )
    return db
