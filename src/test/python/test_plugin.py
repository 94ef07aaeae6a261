"""The example plug-in builds as a project of its own, and runs on separate executors."""

import json
import re
import shutil
from pathlib import Path

import pytest
from commands import PATIENCE_SECONDS, QUICK_JVM, ROOT, hpbench, run
from standalone import JAR, spark_environment, spark_home, standalone, started, wait_for
from stores import read, results

PLUGIN = Path("target") / "tail-ratio-1.0.jar"

JOB = """\
plugins: lib/mine.jar
problems: [l-shape, bump.yaml, plate.yaml]
strategies:
  - tail-ratio: {ratio: [0.15, 0.3]}
  - coef-decay
tolerances: [1e-2, 1e-3]
"""


def maven(folder: Path, *args: str) -> None:
    run("mvn", "--batch-mode", "--quiet", *args, cwd=folder, env={"MAVEN_OPTS": QUICK_JVM})


def built(folder: Path) -> Path:
    shutil.copytree(ROOT / "examples" / "plugin", folder, ignore=shutil.ignore_patterns("target"))
    maven(folder, "package")
    return folder


@pytest.fixture(scope="module")
def example(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Installs the classes that "mvn package" has compiled, and builds a copy of the example."""
    done = ("maven.main.skip", "maven.test.skip", "spotless.check.skip", "assembly.skipAssembly")
    maven(ROOT, "install", *(f"-D{switch}" for switch in done))
    return built(tmp_path_factory.mktemp("example") / "plugin")


def test_the_example_depends_on_no_spark(example: Path) -> None:
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:list"
    maven(example, goal, "-DoutputFile=dependencies.txt")
    lines = (example / "dependencies.txt").read_text().splitlines()
    assert {line.split(":")[1] for line in lines if ":jar:" in line} == {"hpbench", "jspecify"}


def test_a_rebuild_keeps_the_run_id(example: Path, tmp_path: Path) -> None:
    def run_id(project: Path) -> str:
        options = ("--plugin", project / PLUGIN, "--max-steps", "1", "--format", "json")
        return json.loads(hpbench("solve", "l-shape", "tail-ratio", *options).stdout)["run_id"]

    again = built(tmp_path / "again")
    assert (again / PLUGIN).read_bytes() != (example / PLUGIN).read_bytes()
    assert run_id(again) == run_id(example)


def test_the_example_passes_the_checks(example: Path) -> None:
    report = hpbench("check", "tail-ratio", "--plugin", example / PLUGIN).stdout
    assert [line.split()[0] for line in report.splitlines()[1:]] == ["ok"] * 5


def test_the_tutorials_job_is_valid(example: Path, tmp_path: Path) -> None:
    plan = hpbench("run", example / "rank.yaml", "--dry-run", "--store", tmp_path).stdout
    assert plan.count("tail-ratio@") == 3


def test_executors_need_none_of_the_files(example: Path, tmp_path: Path) -> None:
    study, local, remote = tmp_path / "study", tmp_path / "local", tmp_path / "remote"
    (study / "lib").mkdir(parents=True)
    shutil.copy(example / PLUGIN, study / "lib" / "mine.jar")
    shutil.copy(ROOT / "problems" / "bump.yaml", study)
    shutil.copy(ROOT / "src" / "test" / "resources" / "meshes" / "plate-41-binary.msh", study)
    (study / "plate.yaml").write_text("domain: {mesh: plate-41-binary.msh}\nsolution: sin(x*y)\n")
    (study / "job.yaml").write_text(JOB)
    quick = ("--conf", "spark.hpbench.warmUpSeconds=0")
    summary = hpbench("run", study / "job.yaml", "--store", local, *quick).stdout
    ranked = re.findall(r"^ *\d+ +(\S+) .* 3 of 3 ", summary, re.MULTILINE)
    assert sorted(key.split("@")[0] for key in ranked) == ["coef-decay", *["tail-ratio"] * 2]

    log = tmp_path / "driver.log"
    (tmp_path / "cluster").mkdir()
    with standalone(spark_home(4), tmp_path / "cluster") as cluster:
        # Executors have other working folders, so this path means nothing to them.
        command = cluster.submit_command(JAR, "run", "study/job.yaml", "--store", remote)
        with started(command, log, spark_environment(cluster.home)) as driver:
            # The driver prints this when it has read the job, before it starts Spark.
            wait_for(lambda: "18 to solve" in log.read_text(), driver)
            shutil.rmtree(study)
            wait_for(cluster.executors, driver)
            assert driver.wait(PATIENCE_SECONDS) == 0

    runs = read(remote, "runs")
    assert [row["status"] for row in runs] == ["converged"] * 18
    assert {row["strategy"] for row in runs} == {"tail-ratio", "coef-decay"}
    assert results(remote) == results(local)
