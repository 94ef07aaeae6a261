"""Runs programs as a user would, and shows all that they printed if they fail."""

import json
import os
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[3]

# Only ends a test that hangs: a loaded machine may be ten times slower than an idle one.
PATIENCE_SECONDS = 900

SMALL_JOB = Path(__file__).with_name("small.yaml")
UNSOLVED_PROBLEM = SMALL_JOB.with_name("unsolved.yaml")

# Halves the cost of a short-lived JVM. Without the optimising compiler, the plain kernels run.
QUICK_JVM = "-XX:TieredStopAtLevel=1"

Row = dict[str, Any]


def environment(changes: Mapping[str, str] | None = None) -> dict[str, str]:
    """This process's environment without the user's own settings, and with Spark on loopback."""
    own = ("SPARK_", "HADOOP_", "YARN_", "HPBENCH_")
    return {
        **{name: value for name, value in os.environ.items() if not name.startswith(own)},
        "SPARK_LOCAL_IP": "127.0.0.1",
        "HPBENCH_LOG": str(ROOT / "target" / "python-test.log"),
        **(changes or {}),
    }


def run(
    *command: str | Path,
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
    status: int = 0,
) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(
        command,
        cwd=cwd,
        env=environment(env),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=PATIENCE_SECONDS,
    )
    assert done.returncode == status, (
        f"{command} ended with {done.returncode}\n{done.stdout}\n{done.stderr}"
    )
    return done


def hpbench(
    *args: str | Path, cwd: Path | None = None, status: int = 0, java_options: str = ""
) -> subprocess.CompletedProcess[str]:
    env = {"HPBENCH_JAVA_OPTS": java_options}
    return run(ROOT / "bin" / "hpbench", *args, cwd=cwd, env=env, status=status)


def sql(store: Path, query: str) -> list[Row]:
    args = ("sql", "--store", store, "--format", "json", query)
    return json.loads(hpbench(*args, java_options=QUICK_JVM).stdout)
