"""What "mvn package" makes, and a fresh clone, work away from this checkout."""

import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from commands import ROOT, run
from standalone import JAR, spark_home
from stores import read, results

QUICKSTART = ("run", "jobs/quickstart.yaml", "--conf", "spark.hpbench.warmUpSeconds=0")
RANKING = "Ranking by dofs at true error 1e-4, on 2 problems"
POM = {"": "http://maven.apache.org/POM/4.0.0"}


def classes(jar: Path) -> set[str]:
    with zipfile.ZipFile(jar) as archive:
        return {name for name in archive.namelist() if name.endswith(".class")}


def assert_same_ranking(summary: str, rank: subprocess.CompletedProcess[str]) -> None:
    """`rank` quietly prints the heading and the table with which the job has ended."""
    heading, table, *_ = rank.stdout.split("\n\n")
    assert heading.startswith(RANKING)
    assert table.count(" 2 of 2 ") == 6
    assert f"{heading}\n\n{table}" in summary
    assert rank.stderr == ""


@pytest.mark.parametrize("major", [3, 4])
def test_the_jar_shares_no_package_with_spark(major: int) -> None:
    jars = list((spark_home(major) / "jars").glob("*.jar"))
    theirs = {os.path.dirname(name) for jar in jars for name in classes(jar)}
    assert "org/apache/spark" in theirs
    shared = theirs & {os.path.dirname(name) for name in classes(JAR)}
    assert not shared, "pom.xml must relocate these"


def test_the_installed_pom_does_not_bring_spark() -> None:
    pom = ElementTree.parse(ROOT / "dependency-reduced-pom.xml")
    scopes = {
        dependency.findtext("scope", "compile", POM)
        for dependency in pom.findall("dependencies/dependency", POM)
        if re.search("spark|hadoop|parquet|scala", dependency.findtext("groupId", "", POM))
    }
    assert scopes - {"test"} == {"provided"}


def test_the_archive_needs_only_java(quickstart_store: Path, tmp_path: Path) -> None:
    version = ElementTree.parse(ROOT / "pom.xml").findtext("version", None, POM)
    folder = tmp_path / "my programs"
    folder.mkdir()
    run("tar", "xzf", ROOT / "target" / f"hpbench-{version}.tar.gz", cwd=folder)
    home = folder / f"hpbench-{version}"
    tools = tmp_path / "tools"
    tools.mkdir()
    for tool in ("bash", "dirname", "grep", "java", "mkdir", "mv", "readlink", "rm"):
        (tools / tool).symlink_to(str(shutil.which(tool)))
    (tools / "hpbench").symlink_to(home / "bin" / "hpbench")

    def hpbench(*args: str) -> subprocess.CompletedProcess[str]:
        return run(tools / "hpbench", *args, cwd=home, env={"PATH": str(tools)})

    assert_same_ranking(hpbench(*QUICKSTART).stdout, hpbench("rank"))
    assert results(home / "results") == results(quickstart_store)
    counted = hpbench("sql", "--format", "csv", "SELECT count(*) n FROM runs").stdout
    assert counted.split() == ["n", str(len(read(quickstart_store, "runs")))]
    assert "converged" in hpbench("solve", "l-shape", "coef-decay", "--tolerance", "1e-2").stdout

    for name in ("conf", "docs", "jobs", "queries"):
        assert sorted(os.listdir(home / name)) == sorted(os.listdir(ROOT / name))
    notebooks = run("git", "ls-files", cwd=ROOT / "notebooks").stdout.split()
    assert sorted(os.listdir(home / "notebooks")) == notebooks
    listed = (home / "licenses" / "THIRD-PARTY.txt").read_text()
    named = {f"{a}-{v}" for a, v in re.findall(r"\([^ :()]+:([^ :]+):([^ :]+) - ", listed)}
    for library in os.listdir(home / "lib"):
        assert library.startswith(tuple(named))
    assert "Apache License" in (home / "licenses/spark-core_2.13/META-INF/LICENSE").read_text()


def test_a_clone_builds_itself(quickstart_store: Path, tmp_path: Path) -> None:
    """Clones what is committed, so commit a change to the numerics before running this."""
    clone = tmp_path / "a clone"
    run("git", "clone", "--quiet", ROOT.as_uri(), clone)
    summary = run("bin/hpbench", *QUICKSTART, cwd=clone).stdout
    assert_same_ranking(summary, run("bin/hpbench", "rank", cwd=clone))
    assert results(clone / "results") == results(quickstart_store)
    assert run("git", "status", "--porcelain", cwd=clone).stdout == ""
