"""A job that chooses its own tolerances gives the same rows after a SIGKILL."""

import re
import signal
from pathlib import Path

import duckdb
from commands import ROOT, hpbench
from standalone import started, wait_for
from stores import results

QUICKSTART = ("run", ROOT / "jobs" / "quickstart.yaml", "--conf", "spark.hpbench.warmUpSeconds=0")


def finishing_times(files: Path) -> set[tuple[str, int]]:
    """A run that is solved again gets another time."""
    return set(duckdb.read_parquet(str(files)).project("run_id, epoch_us(finished_at)").fetchall())


def test_a_killed_job_resumes_to_the_same_rows(quickstart_store: Path, tmp_path: Path) -> None:
    store = tmp_path / "results"
    incoming = store / "_hpbench" / "incoming"
    command: list[str | Path] = [ROOT / "bin" / "hpbench", *QUICKSTART, "--master", "local[1]"]
    with started(command, tmp_path / "killed.log", {}) as job:
        wait_for(lambda: len(list(incoming.glob("*.runs.parquet"))) >= 2, job)
        job.kill()
        assert job.wait() == -signal.SIGKILL
    saved = finishing_times(incoming / "*.runs.parquet")

    resumed = hpbench(*QUICKSTART, cwd=tmp_path)
    counts = re.search(r"12 pairs of problem and strategy, (\d+) stored", resumed.stderr)
    assert counts and int(counts[1]) < 12, resumed.stderr
    assert saved and saved < finishing_times(store / "runs" / "*.parquet")
    assert results(store) == results(quickstart_store)
