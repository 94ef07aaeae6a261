"""spark-submit to a standalone cluster gives the rows of an undisturbed local job."""

import contextlib
import ipaddress
import json
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

import psutil
import pytest
from commands import (
    PATIENCE_SECONDS,
    QUICK_JVM,
    ROOT,
    SMALL_JOB,
    UNSOLVED_PROBLEM,
    Row,
    hpbench,
    run,
)
from standalone import (
    JAR,
    Standalone,
    family,
    spark_environment,
    spark_home,
    standalone,
    started,
    wait_for,
)
from stores import read, references, results

QUICKSTART = ROOT / "jobs" / "quickstart.yaml"
SMALL_RANKING = "Ranking by dofs at true error 0.05, on 3 problems"
NO_VECTORS = "lack Java's vector module"


@pytest.fixture(scope="module")
def spark3(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Standalone]:
    with standalone(spark_home(3), tmp_path_factory.mktemp("spark3")) as cluster:
        yield cluster


@pytest.fixture(scope="module")
def spark4(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Standalone]:
    with standalone(spark_home(4), tmp_path_factory.mktemp("spark4")) as cluster:
        yield cluster


@pytest.fixture(params=["spark3", "spark4"])
def cluster(request: pytest.FixtureRequest) -> Standalone:
    return request.getfixturevalue(request.param)


def submit(
    cluster: Standalone, *args: str | Path, status: int = 0
) -> subprocess.CompletedProcess[str]:
    env = spark_environment(cluster.home)
    return run(*cluster.submit_command(*args), cwd=cluster.folder, env=env, status=status)


def test_a_killed_executor_changes_no_row(
    spark4: Standalone, quickstart_store: Path, tmp_path: Path
) -> None:
    store, log = tmp_path / "a store", tmp_path / "driver.log"
    command = spark4.submit_command(
        "--conf", "spark.log.level=INFO", JAR, "run", QUICKSTART, "--store", store
    )
    with started(command, log, spark_environment(spark4.home)) as driver:
        victim = wait_for(lambda: frozen_in_mid_job(spark4), driver)
        addresses = listening_addresses(driver, spark4.master, *spark4.workers)
        victim.kill()
        assert driver.wait(PATIENCE_SECONDS) == 0
    assert addresses and all(is_loopback(address) for address in addresses), addresses
    # Spark's words for the lost task depend on whether the master or the socket tells it first.
    lost = "ExecutorLostFailure|while it was being computed, its executor exited"
    assert re.search(lost, log.read_text())
    assert NO_VECTORS not in log.read_text()
    assert results(store) == results(quickstart_store)


def frozen_in_mid_job(cluster: Standalone) -> psutil.Process | None:
    """Suspends an executor that has finished some batches and is inside another."""

    def is_busy(executor: psutil.Process) -> bool:
        log = (Path(executor.cwd()) / "stderr").read_text()
        return log.count("Running task") > log.count("Finished task") >= 3

    for executor in cluster.executors():
        with contextlib.suppress(psutil.NoSuchProcess, FileNotFoundError):
            if is_busy(executor):
                executor.suspend()
                wait_for(lambda e=executor: e.status() == psutil.STATUS_STOPPED)
                if is_busy(executor):
                    return executor
                executor.resume()
    return None


def listening_addresses(*processes: subprocess.Popen[bytes]) -> set[str]:
    addresses = set()
    for member in (member for process in processes for member in family(process)):
        with contextlib.suppress(psutil.NoSuchProcess):
            sockets = member.net_connections()
            addresses |= {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN}
    return addresses


def is_loopback(address: str) -> bool:
    return ipaddress.ip_address(address.removeprefix("::ffff:")).is_loopback


def test_cluster_mode_finds_the_job_among_the_files(
    cluster: Standalone, small_store: Path, tmp_path: Path
) -> None:
    job = shutil.copy(SMALL_JOB, tmp_path / "my job.yaml")
    problem = shutil.copy(UNSOLVED_PROBLEM, tmp_path)
    store = tmp_path / "store"
    submit(
        cluster,
        *("--deploy-mode", "cluster", "--files", f"{job},{problem}", JAR),
        *("run", job.name, "--store", store.as_uri()),
    )
    driver = cluster.last_driver()
    printed = (driver / "stdout").read_text()
    assert SMALL_RANKING in printed, (driver / "stderr").read_text()
    assert f"{driver.name} exited successfully" in worker_log(driver)
    assert results(store) == results(small_store)
    assert references(store) == references(small_store)


def test_the_compared_store_has_chosen_runs_and_one_reference(small_store: Path) -> None:
    assert {row["chosen"] for row in read(small_store, "job_runs")} == {True, False}
    runs = read(small_store, "runs")
    assert {row["problem"] for row in runs if row["reference_reach"]} == {"unsolved"}
    assert all(row["error"] for row in runs)
    [size] = references(small_store).values()
    assert size > 0


def worker_log(driver: Path) -> str:
    log = driver.parent.with_suffix(".log")
    wait_for(lambda: f"{driver.name} exited" in log.read_text())
    return log.read_text()


def test_cluster_mode_refuses_a_store_in_the_drivers_scratch_folder(spark4: Standalone) -> None:
    submit(spark4, "--deploy-mode", "cluster", JAR, "run", SMALL_JOB)
    driver = spark4.last_driver()
    assert "give --store a URI or an absolute path" in (driver / "stderr").read_text()
    assert f"{driver.name} exited with failure" in worker_log(driver)
    assert not (driver / "results").exists()


def test_client_mode_has_the_exit_status(spark3: Standalone) -> None:
    assert "no such file" in submit(spark3, JAR, "run", "absent.yaml", status=2).stderr


def query_on(cluster: Standalone, store: Path, query: str) -> list[Row]:
    quick = ("--conf", f"spark.executor.extraJavaOptions={QUICK_JVM}")
    done = submit(cluster, *quick, JAR, "sql", "--store", store, "--format", "json", query)
    return json.loads(done.stdout)


def test_sql(cluster: Standalone, small_store: Path) -> None:
    query = """SELECT run_id, strategy_params['marker'] AS marker, error, s.final AS steps
               FROM runs JOIN (SELECT run_id, max(step) AS final FROM steps GROUP BY run_id) s
               USING (run_id) ORDER BY run_id"""
    assert query_on(cluster, small_store, query) == [
        {
            "run_id": row["run_id"],
            "marker": row["strategy_params"]["marker"],
            "error": row["error"],
            "steps": row["steps"],
        }
        for row in read(small_store, "runs")
    ]


def test_head_to_head_has_the_duels_of_rank(cluster: Standalone, small_store: Path) -> None:
    query = """SELECT * FROM head_to_head WHERE accuracy = 5e-2 AND problem_class = 'all'
               AND cost = 'dofs' AND strategy_key = 'typeparam'"""
    options = ("--accuracy", "5e-2", "--against", "typeparam", "--format", "json")
    [duel] = json.loads(hpbench("rank", "--store", small_store, *options).stdout)
    assert (duel["rival_key"], duel["common"], duel["measure"]) == ("coef-decay", 3, "reference")
    expected = {
        column: pytest.approx(value, rel=1e-12) if isinstance(value, float) else value
        for column, value in duel.items()
    }
    assert query_on(cluster, small_store, query) == [expected]


def test_executors_without_the_vector_module_get_one_warning(
    spark3: Standalone, small_store: Path, tmp_path: Path
) -> None:
    no_module = ("--conf", "spark.executor.extraJavaOptions=-XX:+UseParallelGC")
    done = submit(spark3, *no_module, JAR, "run", SMALL_JOB, "--store", tmp_path)
    assert done.stderr.count(NO_VECTORS) == 1
    assert SMALL_RANKING in done.stdout
    plain, vector = read(tmp_path, "runs"), read(small_store, "runs")
    assert {row["kernel"] for row in plain} == {"plain"}
    # The kernels round differently, and make the same meshes.
    for column in ("run_id", "status", "steps", "elements", "dofs", "work_dofs"):
        assert [row[column] for row in plain] == [row[column] for row in vector]
    assert [row["error"] for row in plain] == pytest.approx([row["error"] for row in vector])


def test_local_settings(small_store: Path, tmp_path: Path) -> None:
    home = spark_home(3)
    run(
        *(home / "bin" / "spark-submit", "--properties-file", ROOT / "conf" / "local.conf"),
        *("--conf", "spark.hpbench.warmUpSeconds=0", JAR, "run", SMALL_JOB),
        cwd=tmp_path,
        env={"SPARK_HOME": str(home)},
    )
    assert results(tmp_path / "results") == results(small_store)
