"""jobs/slurm.sbatch with real Spark, and a stand-in for srun that starts every task here."""

import os
from pathlib import Path

from commands import PATIENCE_SECONDS, ROOT, SMALL_JOB, run
from standalone import spark_environment, spark_home, started
from stores import results

SCRIPT = ROOT / "jobs" / "slurm.sbatch"
SRUN = """#!/usr/bin/env bash
while [[ $1 == --* ]]; do
  [[ $1 == --ntasks=* ]] && count=${1#*=}
  shift
done
tasks=()
trap 'kill "${tasks[@]}"; wait' TERM
for ((node = 0; node < count; node++)); do
  SLURM_NODEID=$node "$@" &
  tasks+=($!)
done
wait
"""


def test_the_script_starts_a_cluster_and_runs_the_job(small_store: Path, tmp_path: Path) -> None:
    folder = tmp_path / "shared folder"
    folder.mkdir()
    (tmp_path / "srun").write_text(SRUN)
    (tmp_path / "srun").chmod(0o755)
    env = {
        **spark_environment(spark_home(4)),
        "PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}",
        "HPBENCH_HOME": str(ROOT),
        "SLURM_JOB_ID": "7",
        "SLURM_JOB_NUM_NODES": "2",
        "SLURM_CPUS_PER_TASK": "1",
        "SLURM_MEM_PER_NODE": "5120",
    }
    job = (SMALL_JOB, "--conf", "spark.hpbench.warmUpSeconds=0")
    with started(["bash", SCRIPT, *job], folder / "slurm.out", env) as script:
        assert script.wait(PATIENCE_SECONDS) == 0
    assert results(folder / "results") == results(small_store)
    work = folder / "hpbench-7"
    assert {log.parts[-4] for log in work.glob("node-*/app-*/*/stderr")} == {"node-0", "node-1"}
    assert "authentication enabled" in (work / "master.log").read_text()


def test_the_script_names_what_is_missing(tmp_path: Path) -> None:
    done = run("bash", SCRIPT, "job.yaml", cwd=tmp_path, env={"SLURM_JOB_ID": "7"}, status=2)
    assert "set SPARK_HOME" in done.stderr
