"""Fixtures that several test files share. Tests only read these stores."""

from pathlib import Path

import pytest
from commands import ROOT, SMALL_JOB, hpbench


@pytest.fixture(scope="session")
def quickstart_store(tmp_path_factory: pytest.TempPathFactory) -> Path:
    store = tmp_path_factory.mktemp("quickstart") / "results"
    job = ROOT / "jobs" / "quickstart.yaml"
    hpbench("run", job, "--store", store, "--conf", "spark.hpbench.warmUpSeconds=0")
    return store


@pytest.fixture(scope="session")
def small_store(tmp_path_factory: pytest.TempPathFactory) -> Path:
    store = tmp_path_factory.mktemp("small") / "results"
    hpbench("run", SMALL_JOB, "--store", store, "--conf", "spark.hpbench.warmUpSeconds=0")
    return store
